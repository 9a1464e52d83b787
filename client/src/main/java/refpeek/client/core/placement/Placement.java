package refpeek.client.core.placement;

import org.jspecify.annotations.Nullable;

/**
 * Decides where one window goes. It keeps the wanted size apart from the size that fits, so that a
 * window which had to shrink grows back.
 */
public final class Placement {

  static final int MARGIN = 8;
  static final int MIN_WIDTH = 200;
  static final int MIN_HEIGHT = 80;
  private static final int GAP = 3;
  private static final int WIDEST_PHONE = 520;
  private static final double SHEET_SHARE = 0.6;

  /** Leaves the sheet's handle in view, and some of the page to tap. */
  private static final int OVER_SHEET = 48;

  private double width;
  private double height;
  private double offsetX;
  private double offsetY;
  private boolean prefersAbove;
  private boolean above;
  private boolean isResized;
  private @Nullable Rect pinned;
  private double contentHeight;
  private Rect area = Rect.NONE;

  /** The offsets count from the icon's top left. They are mirrored above it, and right to left. */
  public Placement(int width, int height, int offsetX, int offsetY) {
    this.width = width;
    this.height = height;
    this.offsetX = offsetX;
    this.offsetY = offsetY;
  }

  /**
   * Makes the window no higher than its content needs, until the reader resizes it. 0: no limit.
   */
  public void fit(double needed) {
    contentHeight = needed;
  }

  /** Whether windows are sheets at the bottom of this viewport, and not beside their links. */
  public static boolean isNarrow(Rect viewport) {
    return viewport.width() <= WIDEST_PHONE;
  }

  public Rect sheet(Rect viewport) {
    double most = viewport.height() * SHEET_SHARE;
    double usual = contentHeight == 0 ? most : Math.min(most, contentHeight);
    double top = viewport.bottom() - (isResized ? height : usual);
    return new Rect(
        viewport.left(),
        Math.max(top, viewport.top() + OVER_SHEET),
        viewport.right(),
        viewport.bottom());
  }

  /** Keeps the window here, whatever its link does; null ties it to the link again. */
  public void pin(@Nullable Rect at) {
    pinned = at;
  }

  Rect middleOf(Rect viewport) {
    return new Rect(0, 0, width, height)
        .moved((viewport.width() - width) / 2, (viewport.height() - height) / 2);
  }

  public boolean isPinned() {
    return pinned != null;
  }

  /** Makes the window larger than it is now, or smaller, on whichever side has the room. */
  public void grow(Rect from, double x, double y) {
    width = Math.max(from.width() + x, MIN_WIDTH);
    height = Math.max(from.height() + y, MIN_HEIGHT);
    isResized = true;
    if (pinned != null) {
      pinned = new Rect(from.left(), from.top(), from.left() + width, from.top() + height);
    }
  }

  /** Returns the window's place: below the link, else above, else on the side with more room. */
  public Rect place(Spot spot, Rect viewport) {
    Rect inner = inset(viewport);
    if (pinned != null) {
      area = inner;
      return pinned.keptIn(inner);
    }
    double height =
        isResized || contentHeight == 0 ? this.height : Math.min(this.height, contentHeight);
    Rect icon = spot.icon();
    double underLink = Math.max(Math.max(spot.link().bottom(), icon.bottom()) + GAP, inner.top());
    double overLink = Math.min(Math.min(spot.link().top(), icon.top()) - GAP, inner.bottom());
    double roomBelow = Math.min(inner.bottom() - underLink, height);
    double roomAbove = Math.min(overLink - inner.top(), height);
    above = roomAbove > roomBelow || (prefersAbove && roomAbove == roomBelow);
    area =
        new Rect(
            inner.left(),
            above ? inner.top() : underLink,
            inner.right(),
            above ? overLink : inner.bottom());
    double x = spot.rightToLeft() ? icon.right() - offsetX - width : icon.left() + offsetX;
    double y = above ? icon.bottom() - offsetY - height : icon.top() + offsetY;
    return new Rect(x, y, x + width, y + height).keptIn(area);
  }

  /** Moves an edge or corner of the window as last placed, and keeps the resulting size. */
  public void resize(Rect from, Grip grip, double x, double y, Spot spot) {
    double left = from.left();
    double top = from.top();
    double right = from.right();
    double bottom = from.bottom();
    if (grip.movesLeft()) {
      left = Rect.clamp(left + x, area.left(), right - MIN_WIDTH);
    }
    if (grip.movesRight()) {
      right = Rect.clamp(right + x, left + MIN_WIDTH, area.right());
    }
    if (grip.movesTop()) {
      top = Rect.clamp(top + y, area.top(), bottom - MIN_HEIGHT);
    }
    if (grip.movesBottom()) {
      bottom = Rect.clamp(bottom + y, top + MIN_HEIGHT, area.bottom());
    }
    width = right - left;
    height = bottom - top;
    isResized = true;
    if (pinned != null) {
      pinned = new Rect(left, top, right, bottom);
    } else {
      offsetX = spot.rightToLeft() ? spot.icon().right() - right : left - spot.icon().left();
      offsetY = above ? spot.icon().bottom() - bottom : top - spot.icon().top();
      prefersAbove = above;
    }
  }

  private static Rect inset(Rect viewport) {
    return new Rect(
        viewport.left() + MARGIN,
        viewport.top() + MARGIN,
        viewport.right() - MARGIN,
        viewport.bottom() - MARGIN);
  }
}
