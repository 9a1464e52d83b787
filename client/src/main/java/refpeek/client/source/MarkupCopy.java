package refpeek.client.source;

import refpeek.client.dom.Attribute;
import refpeek.client.dom.Attributes;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;

/** Copies markup into a frame, without what would run, or only makes sense with a script. */
final class MarkupCopy {
  private static final String LEFT_OUT =
      "script:not([type^=math]),noscript,meta,base,.sp-icon-container,.sp-layer,button[class*=copy],.copybutton,.md-clipboard";

  private final Document document;
  private final boolean isForeign;

  /** Whether it falls to the copy to keep cookies from the style sheets and images. */
  boolean withholdsCookies;

  /** Of another site's markup, only what the {@link Allowlist} names is copied. */
  MarkupCopy(Document document, boolean isForeign) {
    this.document = document;
    this.isForeign = isForeign;
  }

  void children(Element from, Element to) {
    for (Element child = from.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == 3) {
        to.appendChild(child.cloneNode(false));
      } else if (child.getNodeType() == 1 && !child.matches(LEFT_OUT)) {
        // The parser takes names that createElement refuses.
        boolean isKept =
            isForeign
                ? Allowlist.allows(child)
                : Regex.finds("^[a-z][\\w-]*$", child.getLocalName());
        children(child, isKept ? to.appendChild(element(child)) : to);
      }
    }
  }

  Element element(Element original) {
    Element copy = document.createElementNS(original.getNamespace(), original.getLocalName());
    if (withholdsCookies && original.matches("link,img")) {
      Sandbox.withholdCookies(original, copy);
    }
    attributes(original, copy);
    return copy;
  }

  void attributes(Element from, Element to) {
    Attributes attributes = from.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      Attribute attribute = attributes.get(i);
      if (isForeign
          ? Allowlist.allows(from, attribute)
          : !Regex.finds("^on|^auto(focus|play)$", attribute.getName())) {
        to.setAttributeNode(attribute.cloneNode());
      }
    }
  }
}
