package refpeek.client.core.frame;

/** How far each key scrolls a frame while the focus is on the window around it. */
public final class ScrollKeys {
  private static final int LINE = 40;

  private ScrollKeys() {}

  /** Returns the distance downwards in pixels, or 0 for a key that does not scroll. */
  public static int distance(String key, boolean isShifted, int frameHeight, int contentHeight) {
    int screenful = frameHeight - LINE;
    return switch (key) {
      case "ArrowDown" -> LINE;
      case "ArrowUp" -> -LINE;
      case "PageDown" -> screenful;
      case "PageUp" -> -screenful;
      case " " -> isShifted ? -screenful : screenful;
      case "End" -> contentHeight;
      case "Home" -> -contentHeight;
      default -> 0;
    };
  }
}
