package refpeek.client.core.frame;

import org.jspecify.annotations.Nullable;
import refpeek.client.rules.tree.Node;

/** What the keys that scroll do while the focus is in a window. */
public final class ScrollKeys {
  /** How far to scroll to the right and down, in pixels. */
  public record Step(int x, int y) {}

  private static final int LINE = 40;
  private static final int ALL_THE_WAY = 10_000_000;
  private static final String TYPED_IN =
      "textarea,select,video,audio,[contenteditable]:not([contenteditable=false])";
  private static final String PRESSED =
      "button,summary,[role=button],input[type=checkbox],input[type=button],input[type=submit]";

  private ScrollKeys() {}

  /**
   * Returns null for a key that does not scroll, or that the focused element has a use for.
   *
   * @param hasCommand whether Ctrl, Alt or the command key is down
   */
  public static @Nullable Step stepOf(
      String key, boolean isShifted, boolean hasCommand, Node focused, int frameHeight) {
    boolean turnsPage = key.equals("PageDown") || key.equals("PageUp");
    // With a command key, these switch tabs and go through the history.
    boolean isBrowsers =
        hasCommand && (turnsPage || key.equals("ArrowLeft") || key.equals("ArrowRight"));
    boolean isTaken =
        focused.closest(TYPED_IN) != null
            || (focused.is(PRESSED) ? key.equals(" ") : focused.is("input") && !turnsPage);
    if (isBrowsers || isTaken) {
      return null;
    }
    int screenful = Math.max(frameHeight - LINE, LINE);
    return switch (key) {
      case "ArrowLeft" -> new Step(-LINE, 0);
      case "ArrowRight" -> new Step(LINE, 0);
      case "ArrowDown" -> new Step(0, LINE);
      case "ArrowUp" -> new Step(0, -LINE);
      case "PageDown" -> new Step(0, screenful);
      case "PageUp" -> new Step(0, -screenful);
      case " " -> new Step(0, isShifted ? -screenful : screenful);
      case "End" -> new Step(0, ALL_THE_WAY);
      case "Home" -> new Step(0, -ALL_THE_WAY);
      default -> null;
    };
  }
}
