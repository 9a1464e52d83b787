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

  Style getComputedStyle(Element element);

  void postMessage(Data message, String targetOrigin);

  int setTimeout(Callback callback, int milliseconds);

  void clearTimeout(int timer);

  void requestAnimationFrame(Callback callback);

  @JSBody(params = "address", script = "this.history.replaceState(null, '', address)")
  void replaceAddress(String address);

  /** A constructed sheet can only be adopted by the document of the window that made it. */
  @JSBody(script = "return new this.CSSStyleSheet()")
  Sheet newSheet();

  @JSBody(script = "this.renderMathInElement && this.renderMathInElement(this.document.body)")
  void renderWithKatex();

  @JSBody(
      params = "then",
      script = "Promise.resolve(((this.MathJax || {}).startup || {}).promise).then(then, then)")
  void afterMathJax(Callback then);
}
