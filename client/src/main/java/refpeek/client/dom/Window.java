package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;

/** A window: the page's own or a frame's. */
public interface Window extends Target {
  @JSProperty
  String getName();

  @JSProperty
  Window getParent();

  @JSProperty
  @Nullable Element getFrameElement();

  @JSProperty
  Url getLocation();

  @JSProperty
  double getPageYOffset();

  Style getComputedStyle(Element element);

  void postMessage(Data message, String targetOrigin);

  int setTimeout(Callback callback, int milliseconds);

  void clearTimeout(int timer);

  void requestAnimationFrame(Callback callback);

  /** A constructed sheet can only be adopted by the document of the window that made it. */
  @JSBody(script = "return new this.CSSStyleSheet()")
  Sheet newSheet();
}
