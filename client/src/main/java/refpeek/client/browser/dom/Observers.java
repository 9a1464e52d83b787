package refpeek.client.browser.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.core.json.Json;
import refpeek.client.core.placement.Rect;

/** The browser's observers of sizes and of what is in view. */
public final class Observers {
  /** An {@code IntersectionObserver} or a {@code ResizeObserver}. */
  public interface Observer extends JSObject {
    void observe(HTMLElement element);

    void unobserve(HTMLElement element);

    void disconnect();
  }

  /** One {@code IntersectionObserverEntry}. */
  public interface IntersectionEntry extends JSObject {
    @JSProperty
    HTMLElement getTarget();

    @JSProperty("isIntersecting")
    boolean isIntersecting();
  }

  /** Takes what an observer has seen since the last call. */
  @JSFunctor
  public interface Listener extends JSObject {
    void onEntries(JSArrayReader<IntersectionEntry> entries);
  }

  private Observers() {}

  @JSBody(script = "return !!(window.ResizeObserver && window.visualViewport)")
  public static native boolean areSupported();

  /** Calls back when the element's size changes, until the cleanup runs. */
  public static void watchSize(HTMLElement element, Cleanup cleanup, Runnable onChange) {
    Observer observer = ofSizes(element, entries -> onChange.run());
    observer.observe(element);
    cleanup.add(() -> observer.disconnect());
  }

  /** Returns an observer of the document's viewport, grown by a CSS margin. */
  public static Observer ofViewport(HTMLDocument document, String margin, Listener listener) {
    return ofIntersections(document, margin, "[0]", listener);
  }

  /**
   * Returns an observer of what is within half a screen of the view, also in a scrolling column.
   */
  @JSBody(
      params = {"d", "listener"},
      script =
          "return new IntersectionObserver(listener, {root: d, rootMargin: '50%', scrollMargin: '50%'})")
  public static native Observer ofSurroundings(HTMLDocument d, Listener listener);

  /** Like {@link #ofViewport}, but with a threshold at every tenth of the element. */
  public static Observer ofViewportInTenths(
      HTMLDocument document, String margin, Listener listener) {
    return ofIntersections(document, margin, "[0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1]", listener);
  }

  /** Returns the size of the viewport that an observer with no margin has used. */
  public static Rect viewportOf(IntersectionEntry entry) {
    Json bounds = JsValue.of(entry).get("rootBounds");
    return Rect.at(0, 0, bounds.get("width").number(), bounds.get("height").number());
  }

  @JSBody(
      params = {"element", "listener"},
      script = "return new element.ownerDocument.defaultView.ResizeObserver(listener)")
  private static native Observer ofSizes(HTMLElement element, Listener listener);

  @JSBody(
      params = {"root", "margin", "steps", "listener"},
      script =
          "return new IntersectionObserver(listener, {root: root, rootMargin: margin, threshold: JSON.parse(steps)})")
  private static native Observer ofIntersections(
      HTMLDocument root, String margin, String steps, Listener listener);
}
