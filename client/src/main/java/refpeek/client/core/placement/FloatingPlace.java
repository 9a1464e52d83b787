package refpeek.client.core.placement;

import java.util.List;
import java.util.function.Predicate;

/** Decides where the floating icon goes. It touches its link, so that the mouse can get across. */
public final class FloatingPlace {
  private static final int SIZE = 24;

  private FloatingPlace() {}

  /**
   * Returns the first of these that is in the viewport and free: behind the link, above the mouse,
   * below it. If none is free, it goes above.
   *
   * @param line the line of the link that the mouse is on
   * @param isFree whether the icon would cover no other link there
   */
  public static Rect choose(
      Rect line, double mouseX, boolean rightToLeft, Rect viewport, Predicate<Rect> isFree) {
    double middle = (line.top() + line.bottom() - SIZE) / 2;
    double overMouse = Rect.clamp(mouseX, line.left(), line.right()) - SIZE / 2.0;
    Rect behind = square(rightToLeft ? line.left() - SIZE : line.right(), middle);
    Rect above = square(overMouse, line.top() - SIZE);
    Rect below = square(overMouse, line.bottom());
    for (Rect place : List.of(behind, above, below)) {
      Rect kept = place.keptIn(viewport);
      if (!kept.overlaps(line) && isFree.test(kept)) {
        return kept;
      }
    }
    return (above.top() < viewport.top() ? below : above).keptIn(viewport);
  }

  private static Rect square(double left, double top) {
    return new Rect(left, top, left + SIZE, top + SIZE);
  }
}
