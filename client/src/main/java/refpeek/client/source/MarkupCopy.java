package refpeek.client.source;

import refpeek.client.dom.Attributes;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;

/** Copies markup into a frame, without what would run, or only makes sense with a script. */
final class MarkupCopy {
  private static final String LEFT_OUT =
      "script:not([type^=math]),noscript,meta,base,.sp-icon-container,.sp-layer,button[class*=copy],.copybutton,.md-clipboard";

  private MarkupCopy() {}

  static void children(Element from, Element to) {
    Document document = to.getOwnerDocument();
    for (Element child = from.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == 3) {
        to.appendChild(child.cloneNode(false));
      } else if (child.getNodeType() == 1 && !child.matches(LEFT_OUT)) {
        children(child, to.appendChild(element(child, document)));
      }
    }
  }

  static Element element(Element original, Document document) {
    // The parser takes names that createElement refuses.
    String name =
        Regex.finds("^[a-z][\\w-]*$", original.getLocalName()) ? original.getLocalName() : "span";
    Element copy = document.createElementNS(original.getNamespace(), name);
    attributes(original, copy);
    return copy;
  }

  static void attributes(Element from, Element to) {
    Attributes attributes = from.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!Regex.finds("^on|^auto(focus|play)$", attributes.get(i).getName())) {
        to.setAttributeNode(attributes.get(i).cloneNode());
      }
    }
  }
}
