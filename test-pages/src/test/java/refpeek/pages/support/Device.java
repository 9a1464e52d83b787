package refpeek.pages.support;

import com.microsoft.playwright.Browser;

/** The kinds of screen that readers have. */
public enum Device {
  DESKTOP(1200, 800, false),
  PHONE(390, 780, true),
  TABLET(820, 1100, true);

  public final int width;
  public final int height;
  public final boolean isTouch;

  Device(int width, int height, boolean isTouch) {
    this.width = width;
    this.height = height;
    this.isTouch = isTouch;
  }

  public Browser.NewContextOptions options() {
    return new Browser.NewContextOptions()
        .setViewportSize(width, height)
        .setHasTouch(isTouch)
        .setIsMobile(isTouch);
  }
}
