package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The browser's globals. */
public final class Browser {
  private Browser() {}

  @JSBody(script = "return window")
  public static native Window window();

  @JSBody(script = "return document")
  public static native Document document();

  @JSBody(script = "return {}")
  public static native Data newData();

  @JSBody(script = "return Date.now()")
  public static native double now();

  @JSBody(params = "message", script = "console.warn('refpeek: ' + message)")
  public static native void warn(String message);

  @JSBody(
      params = {"type", "detail"},
      script = "return new CustomEvent(type, {detail: detail})")
  public static native Event newEvent(String type, Data detail);

  @JSBody(
      params = {"url", "base"},
      script = "try { return new URL(url, base) } catch (e) { return null }")
  public static native @Nullable Url url(String url, String base);

  /** Runs an action that the browser may refuse by throwing, and says whether it did not. */
  @JSBody(params = "action", script = "try { action(); return true } catch (e) { return false }")
  public static native boolean succeeds(Callback action);

  @JSBody(script = "return new XMLHttpRequest()")
  public static native Request newRequest();

  @JSBody(script = "return window.navigator.onLine")
  public static native boolean isOnline();

  @JSBody(script = "return !!(window.navigator.connection || {}).saveData")
  public static native boolean savesData();
}
