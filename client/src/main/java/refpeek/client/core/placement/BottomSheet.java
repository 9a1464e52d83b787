package refpeek.client.core.placement;

/** The measures of a window that lies across the bottom of a small screen. */
final class BottomSheet {
  private static final double USUAL_SHARE = 0.6;

  /** On a phone held sideways, the usual share would be a few lines. */
  private static final int MIN_USUAL_HEIGHT = 300;

  /** Leaves the sheet's handle in view, and some of the page to tap. */
  private static final int ROOM_ABOVE = 48;

  /** The shortest swipe that counts as deliberate, in pixels. */
  private static final int SWIPE = 80;

  private BottomSheet() {}

  static Size usualSize(Viewport viewport) {
    Rect screen = viewport.screen();
    int height = (int) (screen.height() * USUAL_SHARE + 0.5);
    return new Size((int) screen.width(), 0, Math.max(height, MIN_USUAL_HEIGHT));
  }

  static Rect place(double height, Viewport viewport) {
    Rect screen = viewport.screen();
    double top = Math.max(screen.bottom() - height, viewport.safeArea().top() + ROOM_ABOVE);
    return new Rect(screen.left(), top, screen.right(), screen.bottom());
  }

  /** Whether a pull downwards closes a sheet. A shorter pull by the handle only lowers it. */
  static boolean closesBy(double pull, double height, boolean isByHandle) {
    return pull > (isByHandle ? height / 3 : Math.min(height / 3, SWIPE));
  }
}
