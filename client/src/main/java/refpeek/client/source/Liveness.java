package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Regex;
import refpeek.client.excerpt.Excerpt;
import refpeek.client.excerpt.Node;

/** Recognises content that only its page's own scripts can draw. */
final class Liveness {
  private static final String DRAWN_BY_SCRIPT =
      "canvas,.vp-code-group,script[type*=widget],script:not([type]),script[type$=script],script[type=module]";

  /** These hold a diagram's source until a script has put a picture in its place. */
  private static final String DIAGRAM = ".mermaid,.language-mermaid,.wavedrom,.vegalite";

  /** A page with less text than this, and a script, is taken to be rendered in the browser. */
  private static final int SHELL_TEXT = 80;

  private Liveness() {}

  /** The excerpt is null where the page as it was sent has no such anchor. */
  static boolean needsScripts(Document page, @Nullable Excerpt excerpt) {
    if (excerpt == null || Regex.finds("^\\s*$", shownText(DomNode.unwrap(excerpt.body)))) {
      return page != Browser.document()
          && page.querySelector("script:not([src*=refpeek])") != null
          && (excerpt == null || excerpt.body.first("img,svg") == null)
          && shownText(page.getBody()).length() < SHELL_TEXT;
    }
    Node diagram = excerpt.body.first(DIAGRAM);
    Elements scripted = DomNode.unwrap(excerpt.body).querySelectorAll(DRAWN_BY_SCRIPT);
    for (int i = 0; i < scripted.getLength(); i++) {
      if (drawsHere(scripted.get(i))) {
        return true;
      }
    }
    return diagram != null && diagram.first("svg") == null;
  }

  /** Plain pages end with scripts that have nothing to do with their last section. */
  private static boolean drawsHere(Element element) {
    Element before = element.getPreviousElementSibling();
    return !element.matches("body>script") || (before != null && before.matches("div:empty"));
  }

  private static String shownText(Element body) {
    Element copy = body.cloneNode(true);
    Dom.removeAll(copy, "script,style,noscript");
    return Regex.replace("\\s+", copy.getTextContent(), " ");
  }
}
