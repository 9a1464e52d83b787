package refpeek.client.browser.window;

import java.util.List;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.page.LinkAnchor;
import refpeek.client.browser.page.PeekableDocument;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.frame.Counterparts;
import refpeek.client.core.peek.Peek;

/**
 * Carries what the reader has done in a still excerpt over to the document that takes its place.
 */
final class Handover {
  private final HTMLDocument still;

  private final Counterparts counterparts;

  Handover(HTMLDocument still, HTMLDocument live) {
    this.still = still;

    counterparts = new Counterparts(DomNode.of(still.getBody()), DomNode.of(live.getBody()));
  }

  /** Opens the boxes and tabs that are open. */
  void carryChoices() {
    for (Node chosen :
        DomNode.of(still.getBody()).all("details[open],input:checked,[aria-selected=true]")) {
      Node other = counterparts.of(chosen);
      if (other != null && other.is("details")) {
        other.setAttribute("open", "");
      } else if (other != null && other.is("input:not(:checked),[aria-selected=false]")) {
        DomNode.element(other).click();
      }
    }
  }

  /** Ties the peeks that were opened from the still excerpt to the same links in the live page. */
  void carryPeeks(List<Peek> children, PeekableDocument document) {
    for (Peek child : children) {
      if (child.anchor() instanceof LinkAnchor anchor) {
        Node other = counterparts.of(DomNode.of(anchor.element()));
        if (other != null) {
          document.adopt(anchor, DomNode.element(other));
        }
      }
    }
  }

  /** Gives the focus to the live frame, and in it to what has it in the still one. */
  void carryFocus(HTMLIFrameElement frame, PeekableDocument document) {
    HTMLElement focused = still.getActiveElement();
    boolean isIcon = Elements.is(focused, ".sp-icon-container");
    Node node = focused == null ? null : DomNode.of(focused);
    Node owner = node != null && isIcon ? node.previousSibling() : node;
    Node other = owner == null || owner.name().isEmpty() ? null : counterparts.of(owner);
    frame.getContentWindow().focus();
    LinkAnchor anchor = other != null && isIcon ? document.anchorOf(DomNode.element(other)) : null;
    if (anchor != null) {
      anchor.focus();
    } else if (other != null) {
      Elements.focusInPlace(DomNode.element(other));
    }
  }
}
