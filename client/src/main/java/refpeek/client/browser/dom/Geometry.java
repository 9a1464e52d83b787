package refpeek.client.browser.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.core.placement.Rect;

/** Measures and scrolls elements. */
public final class Geometry {
  /** A {@code DOMRect}. That of teavm-jso-apis drops the fractions of pixels. */
  private interface Box extends JSObject {
    @JSProperty
    double getLeft();

    @JSProperty
    double getTop();

    @JSProperty
    double getRight();

    @JSProperty
    double getBottom();
  }

  private Geometry() {}

  /** Returns the box around all of the element, in its document's viewport. */
  public static Rect of(HTMLElement element) {
    return toRect((Box) element.getBoundingClientRect());
  }

  /** Returns the box of an inline element's last line, or null if it is not displayed. */
  public static @Nullable Rect lastLine(HTMLElement element) {
    Box last = lastBox(element);
    return last == null ? null : toRect(last);
  }

  /** Returns the viewport without its scroll bars, in standards and quirks mode alike. */
  public static Rect viewport(HTMLDocument document) {
    HTMLElement root =
        Documents.isInQuirksMode(document) ? document.getBody() : document.getDocumentElement();
    return new Rect(0, 0, root.getClientWidth(), root.getClientHeight());
  }

  /** Whether some of this part of the element is inside the viewport and all that clips it. */
  public static boolean isInView(HTMLElement element, Rect part) {
    for (HTMLElement e = element; e != null && !Elements.is(e, "body"); e = Elements.parent(e)) {
      if (overflows(e, "auto|scroll|hidden|clip")
          && e.getClientHeight() > 0
          && !part.overlaps(of(e))) {
        return false;
      }
      if (Styles.computed(e, "position").equals("fixed")) {
        break;
      }
    }
    return part.overlaps(viewport(element.getOwnerDocument()));
  }

  /** Whether the element scrolls its own content. */
  public static boolean scrolls(HTMLElement element) {
    return !Elements.is(element, "html,body")
        && overflows(element, "auto|scroll")
        && (element.getScrollHeight() > element.getClientHeight()
            || element.getScrollWidth() > element.getClientWidth());
  }

  /** Scrolls with no animation, whatever the page's {@code scroll-behavior} says. */
  @JSBody(
      params = {"element", "x", "y"},
      script = "element.scrollBy({left: x, top: y, behavior: 'instant'})")
  public static native void scrollBy(HTMLElement element, double x, double y);

  /** Returns the product of the CSS zooms of the element and its ancestors. */
  @JSBody(params = "element", script = "return element.currentCSSZoom || 1")
  public static native double zoom(HTMLElement element);

  private static boolean overflows(HTMLElement element, String ways) {
    return BrowserText.TOOLS.finds(ways, Styles.computed(element, "overflow"));
  }

  private static Rect toRect(Box box) {
    return new Rect(box.getLeft(), box.getTop(), box.getRight(), box.getBottom());
  }

  @JSBody(
      params = "element",
      script = "var all = element.getClientRects(); return all[all.length - 1] || null")
  private static native @Nullable Box lastBox(HTMLElement element);
}
