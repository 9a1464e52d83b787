package refpeek.client.browser.frame;

import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.core.frame.DomEditor;
import refpeek.client.rules.tree.Node;

/** Edits a frame's document for the rules. */
final class BrowserEditor implements DomEditor {
  @Override
  public Node wrap(Node text, int start, int end) {
    HTMLElement span = DomNode.element(text).getOwnerDocument().createElement("span");
    Elements.surround(DomNode.element(text), start, end, span);
    return DomNode.of(span);
  }

  @Override
  public void click(Node control) {
    DomNode.element(control).click();
  }
}
