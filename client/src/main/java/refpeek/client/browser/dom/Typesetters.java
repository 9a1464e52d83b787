package refpeek.client.browser.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;

/** Calls MathJax and KaTeX in a frame that has loaded them. */
public final class Typesetters {
  @JSFunctor
  private interface Callback extends JSObject {
    void call();
  }

  private Typesetters() {}

  @JSBody(
      params = "frame",
      script = "frame.renderMathInElement && frame.renderMathInElement(frame.document.body)")
  public static native void runKatex(Window frame);

  /** Runs the task once MathJax has done its first typesetting, or soon if there is no MathJax. */
  public static void afterMathJax(Window frame, Runnable task) {
    whenSettled(JsValue.of(frame).get("MathJax").get("startup").get("promise").raw(), task::run);
  }

  @JSBody(
      params = {"promise", "then"},
      script = "Promise.resolve(promise).then(then, then)")
  private static native void whenSettled(@Nullable JSObject promise, Callback then);
}
