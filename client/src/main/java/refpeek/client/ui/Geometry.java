package refpeek.client.ui;

import refpeek.client.dom.Box;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Style;
import refpeek.client.placement.Rect;

/** Measures elements, and puts them in place. */
final class Geometry {
  private Geometry() {}

  static Rect of(Element element) {
    return of(element.getBoundingClientRect());
  }

  static Rect of(Box box) {
    return new Rect(box.getLeft(), box.getTop(), box.getRight(), box.getBottom());
  }

  /** Returns the viewport without its scroll bars, in standards and quirks mode alike. */
  static Rect viewport(Document document) {
    Element root =
        document.getCompatMode().equals("BackCompat")
            ? document.getBody()
            : document.getDocumentElement();
    return new Rect(0, 0, root.getClientWidth(), root.getClientHeight());
  }

  /** Whether some of this part of the element is inside the viewport and all that clips it. */
  static boolean isInView(Element element, Rect part) {
    for (Element e = element; e != null && !e.matches("body"); e = e.getParentElement()) {
      if (Regex.finds("auto|scroll|hidden|clip", Dom.computed(e, "overflow"))
          && e.getClientHeight() > 0
          && !part.overlaps(of(e))) {
        return false;
      }
      if (Dom.computed(e, "position").equals("fixed")) {
        break;
      }
    }
    return part.overlaps(viewport(element.getOwnerDocument()));
  }

  static void put(Element element, Rect rect) {
    Style style = element.getStyle();
    style.setPixels("left", rect.left);
    style.setPixels("top", rect.top);
    style.setPixels("width", rect.width());
    style.setPixels("height", rect.height());
  }
}
