package refpeek.client.browser.frame;

import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Attr;
import org.teavm.jso.dom.xml.NamedNodeMap;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.frame.CopyPolicy;

/** Copies markup into a frame's document, as far as a {@link CopyPolicy} lets it. */
final class MarkupCopy {
  private static final int TEXT_NODE = 3;

  private final HTMLDocument document;
  private final CopyPolicy policy;
  private final boolean withholdsCookies;

  /** The last parameter says that the browser will not keep cookies from sheets and images. */
  MarkupCopy(HTMLDocument document, CopyPolicy policy, boolean withholdsCookies) {
    this.document = document;
    this.policy = policy;
    this.withholdsCookies = withholdsCookies;
  }

  /** Appends copies of all that is in one element to another. */
  void children(HTMLElement from, HTMLElement to) {
    for (var child = from.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == TEXT_NODE) {
        to.appendChild(child.cloneNode(false));
      } else if (Elements.is(child, "*")) {
        HTMLElement original = (HTMLElement) child;
        switch (policy.treat(DomNode.of(original))) {
          case COPY -> children(original, (HTMLElement) to.appendChild(element(original)));
          case UNWRAP -> children(original, to);
          case DROP -> {}
        }
      }
    }
  }

  /** Returns a copy of the element without its children. */
  HTMLElement element(HTMLElement original) {
    HTMLElement copy =
        (HTMLElement) document.createElementNS(original.getNamespaceURI(), original.getLocalName());
    if (withholdsCookies && Elements.is(original, "link,img")) {
      Sandbox.withholdCookies(original, copy);
    }
    attributes(original, copy);
    return copy;
  }

  void attributes(HTMLElement from, HTMLElement to) {
    Node owner = DomNode.of(from);
    NamedNodeMap<Attr> attributes = from.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      Attr attribute = attributes.item(i);
      if (policy.keeps(owner, attribute.getName(), attribute.getValue())) {
        // Unlike setAttribute, this takes every name that the parser does.
        to.setAttributeNode((Attr) attribute.cloneNode(false));
      }
    }
  }
}
