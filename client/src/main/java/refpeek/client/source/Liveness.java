package refpeek.client.source;

import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;

/** Recognises content that only its page's own scripts can draw. */
final class Liveness {
  /** A canvas, a widget, or a box that a script is to fill. */
  private static final String DRAWN_BY_SCRIPT =
      "canvas,.vp-code-group,script[type*=widget],div[id]+script:not([type^=math]),div:empty+script,div[id][style]:empty";

  /** These hold a diagram's source until a script has put a picture in its place. */
  private static final String DIAGRAM = ".mermaid,.language-mermaid";

  /** A page with less text than this, and a script, is taken to be rendered in the browser. */
  private static final int SHELL_TEXT = 80;

  private Liveness() {}

  static boolean isDrawnByScript(Element excerpt) {
    Element diagram = excerpt.querySelector(DIAGRAM);
    return excerpt.querySelector(DRAWN_BY_SCRIPT) != null
        || (diagram != null && diagram.querySelector("svg") == null);
  }

  /** Whether the page, as it was sent, is only the shell of an application. */
  static boolean isShell(Document page) {
    return page.querySelector("script:not([src*=refpeek])") != null
        && textLength(page.getBody()) < SHELL_TEXT;
  }

  /** Counts the characters that a reader would see. */
  static int textLength(Element element) {
    Element copy = element.cloneNode(true);
    Dom.removeAll(copy, "script,style,noscript");
    return Regex.replace("\\s", copy.getTextContent(), "").length();
  }
}
