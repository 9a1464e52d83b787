package refpeek.client.core.placement;

import org.jspecify.annotations.Nullable;

/**
 * Puts a window beside its link. It assumes horizontal lines; for vertical writing, x and y are
 * swapped on the way in and out.
 */
public final class Placement {
  private static final int MARGIN = 8;
  private static final int GAP = 3;

  private final int usualOffsetX;
  private final int usualOffsetY;
  private double offsetX;
  private double offsetY;

  /** The side on which the reader has resized the window, and where it stays while it fits. */
  private @Nullable Boolean wasResizedAbove;

  private boolean above;
  private Rect area = Rect.NONE;

  /** The offsets count from the icon's top left. They are mirrored above it, and right to left. */
  public Placement(int offsetX, int offsetY) {
    usualOffsetX = offsetX;
    usualOffsetY = offsetY;
    reset();
  }

  /** Returns the part of the screen in which windows may be. */
  static Rect withinMargins(Rect screen) {
    return new Rect(
        screen.left() + MARGIN,
        screen.top() + MARGIN,
        screen.right() - MARGIN,
        screen.bottom() - MARGIN);
  }

  /** Returns the window's place: below the link, else above, else on the side with more room. */
  Rect place(Spot spot, double width, double height, Rect screen) {
    Rect size = turn(Rect.at(0, 0, width, height), spot);
    Rect inner = turn(withinMargins(screen), spot);
    Rect link = turn(spot.link(), spot);
    Rect icon = turn(spot.icon(), spot);
    double underLink = Math.max(Math.max(link.bottom(), icon.bottom()) + GAP, inner.top());
    double overLink = Math.min(Math.min(link.top(), icon.top()) - GAP, inner.bottom());
    double roomBelow = Math.min(inner.bottom() - underLink, size.height());
    double roomAbove = Math.min(overLink - inner.top(), size.height());
    boolean prefersAbove =
        wasResizedAbove == null ? spot.isVertical() && spot.rightToLeft() : wasResizedAbove;
    above = roomAbove > roomBelow || (prefersAbove && roomAbove == roomBelow);
    Rect side =
        new Rect(
            inner.left(),
            above ? inner.top() : underLink,
            inner.right(),
            above ? overLink : inner.bottom());
    // A link that fills the screen is covered, since the window would otherwise be too small.
    int least = spot.isVertical() ? Size.MIN_WIDTH : Size.MIN_HEIGHT;
    area = turn(side.height() < Math.min(least, size.height()) ? inner : side, spot);

    double x = isMirrored(spot) ? icon.right() - offsetX - size.width() : icon.left() + offsetX;
    double y = above ? icon.bottom() - offsetY - size.height() : icon.top() + offsetY;
    return turn(size.moved(x, y), spot).keptIn(area);
  }

  /** Returns the room that the window had when it was last placed. */
  Rect area() {
    return area;
  }

  /** Sets the offsets so that the window stays where the reader has resized it to. */
  void holdAt(Rect window, Spot spot) {
    Rect held = turn(window, spot);
    Rect icon = turn(spot.icon(), spot);
    offsetX = isMirrored(spot) ? icon.right() - held.right() : held.left() - icon.left();
    offsetY = above ? icon.bottom() - held.bottom() : held.top() - icon.top();
    wasResizedAbove = above;
  }

  void reset() {
    offsetX = usualOffsetX;
    offsetY = usualOffsetY;
    wasResizedAbove = null;
  }

  private static boolean isMirrored(Spot spot) {
    return spot.rightToLeft() && !spot.isVertical();
  }

  private static Rect turn(Rect rect, Spot spot) {
    return spot.isVertical() ? rect.transposed() : rect;
  }
}
