package refpeek.client.core.placement;

/**
 * The part of the reading page that is on the screen. Windows are placed in <em>screen pixels</em>,
 * which count from its top left corner.
 *
 * @param visible the visual viewport, in the page's client coordinates
 * @param zoom the pinch zoom; under 1 where a phone has shrunk the page to fit
 * @param insets how far a notch or a system bar reaches in from each edge
 */
public record Viewport(Rect visible, double zoom, Rect insets, boolean isTouch) {
  private static final int LARGEST_PHONE_SIDE = 520;

  /** In less than this, a title bar and a few lines would not fit. */
  private static final int SMALLEST_SIDE = 240;

  /**
   * Returns how many screen pixels a pixel of the page is. Windows never shrink with the page, and
   * grow with it for as long as they fit.
   */
  public double scale() {
    double side = Math.max(1, Math.min(visible.width(), visible.height()));
    return Math.min(zoom, Math.max(1, SMALLEST_SIDE / side));
  }

  public Rect screen() {
    return toScreen(visible);
  }

  /** Returns the part of the screen that nothing of the device covers. */
  public Rect safeArea() {
    return new Rect(
        insets.left(),
        insets.top(),
        screen().right() - insets.right(),
        screen().bottom() - insets.bottom());
  }

  public Rect toScreen(Rect inPage) {
    return inPage.moved(-visible.left(), -visible.top()).scaled(scale());
  }

  /** Returns the width of the screen, which changes as the device turns but not with the zoom. */
  public int deviceWidth() {
    return (int) (visible.width() * zoom + 0.5);
  }

  /** Whether windows are sheets at the bottom of the screen, and not beside their links. */
  public boolean hasSheets() {
    return deviceWidth() <= LARGEST_PHONE_SIDE
        || (isTouch && visible.height() * zoom <= LARGEST_PHONE_SIDE);
  }
}
