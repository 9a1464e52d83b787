package refpeek.client.core.placement;

import java.util.List;
import java.util.function.Function;

/** Decides where the floating icon goes. It touches its link, so that the mouse can get across. */
public final class FloatingIconPlace {
  /** What the icon would cover, from the least harmful to the most. */
  public enum Beneath {
    NOTHING,
    TEXT,
    LINK
  }

  private FloatingIconPlace() {}

  /**
   * Returns the place around the link that covers the least. The place after the link is used only
   * if it is empty, since the reader is about to read the next word.
   *
   * @param line the line of the link that the mouse is on
   */
  public static Rect choose(
      Rect line,
      double size,
      double mouseX,
      boolean rightToLeft,
      Rect viewport,
      Function<Rect, Beneath> beneath) {
    double middle = (line.top() + line.bottom() - size) / 2;
    double after = rightToLeft ? line.left() - size : line.right();
    double before = rightToLeft ? line.right() : line.left() - size;
    double overMouse = Rect.clamp(mouseX, line.left(), line.right()) - size / 2;
    Rect above = Rect.at(overMouse, line.top() - size, size, size);
    Rect below = Rect.at(overMouse, line.bottom(), size, size);
    Rect fallback = null;
    for (Rect place :
        List.of(
            Rect.at(after, middle, size, size),
            above,
            below,
            Rect.at(before, middle, size, size))) {
      Rect kept = place.keptIn(viewport);
      Beneath covered = kept.overlaps(line) ? Beneath.LINK : beneath.apply(kept);
      if (covered == Beneath.NOTHING) {
        return kept;
      } else if (fallback == null && covered == Beneath.TEXT && place.top() != middle) {
        fallback = kept;
      }
    }
    return fallback != null
        ? fallback
        : (above.top() < viewport.top() ? below : above).keptIn(viewport);
  }
}
