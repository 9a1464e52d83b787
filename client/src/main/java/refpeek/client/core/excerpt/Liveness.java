package refpeek.client.core.excerpt;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.options.Mode;
import refpeek.client.core.sites.Libraries;

/** Recognises content that only its page's own scripts can draw. */
public final class Liveness {
  /** A canvas, a widget, or a box that a script is to fill. */
  private static final String DRAWN_BY_SCRIPT =
      "canvas,div[id]+script:not([type^=math]),div:empty+script,div[id][style]:empty,"
          + Libraries.WIDGET;

  /** A page with a script and fewer characters than this is taken to be rendered in the browser. */
  private static final int SHELL_TEXT = 80;

  private Liveness() {}

  /**
   * Whether the live page is shown in place of an excerpt.
   *
   * @param body the page's own, as it was sent
   * @param excerpt null if the page has no such anchor
   */
  public static boolean replacesExcerpt(
      Mode mode, boolean isOwnSite, Node body, @Nullable Excerpt excerpt) {
    if (mode == Mode.EXCERPT) {
      return false;
    }
    if ((excerpt == null || !hasText(excerpt.body())) && isShell(body)) {
      return true;
    }
    // Another site's scripts run only where there is nothing else to show.
    return excerpt != null && (mode == Mode.PAGE || (isOwnSite && isDrawnByScript(excerpt.body())));
  }

  public static boolean isDrawnByScript(Node excerpt) {
    Node diagram = excerpt.first(Libraries.DIAGRAM);
    return excerpt.first(DRAWN_BY_SCRIPT) != null
        || (diagram != null && diagram.first("svg") == null);
  }

  /** Whether the page with this body, as it was sent, is only the shell of an application. */
  public static boolean isShell(Node body) {
    return countLetters(body, SHELL_TEXT) < SHELL_TEXT
        && Nodes.up(body).first("script:not([src*=refpeek])") != null;
  }

  /** Whether a reader would see any text in the node. */
  private static boolean hasText(Node node) {
    return countLetters(node, 1) > 0;
  }

  /** Counts the characters that a reader would see, and stops once there are enough. */
  private static int countLetters(Node node, int enough) {
    if (node.is("script,style,noscript")) {
      return 0;
    }
    Node child = node.firstChild();
    int count = child == null ? node.replace("\\s", node.text(), "").length() : 0;
    for (; child != null && count < enough; child = child.nextSibling()) {
      count += countLetters(child, enough - count);
    }
    return count;
  }
}
