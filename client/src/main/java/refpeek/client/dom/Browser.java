package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The browser's globals. */
public final class Browser {
  private Browser() {}

  @JSBody(script = "return typeof window != 'undefined' && !!window.document")
  public static native boolean isPresent();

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

  @JSBody(params = "handler", script = "return new MutationObserver(handler)")
  public static native Mutations.Observer newObserver(Mutations.Handler handler);

  @JSBody(params = "query", script = "return window.matchMedia(query).matches")
  public static native boolean matchesMedia(String query);

  /** Throws where storage is blocked, as does {@link #store}. */
  @JSBody(params = "key", script = "return window.localStorage.getItem(key) || ''")
  public static native String stored(String key);

  @JSBody(
      params = {"key", "value"},
      script = "window.localStorage.setItem(key, value)")
  public static native void store(String key, String value);

  @JSBody(params = "json", script = "return JSON.parse(json)")
  public static native Data parseJson(String json);

  @JSBody(params = "data", script = "return JSON.stringify(data)")
  public static native String toJson(Data data);

  @JSBody(script = "return /Apple/.test(window.navigator.vendor)")
  public static native boolean isWebKit();

  @JSBody(params = "json", script = "try { return JSON.parse(json) || {} } catch (e) { return {} }")
  public static native Data parseJsonOrEmpty(String json);

  /** Parses into a document where nothing loads or runs. */
  @JSBody(
      params = "html",
      script = "return new window.DOMParser().parseFromString(html, 'text/html')")
  public static native Document parseHtml(String html);

  @JSBody(params = "text", script = "return encodeURIComponent(text)")
  public static native String encode(String text);

  /** Returns the whole number that the text starts with, else 0. */
  @JSBody(params = "text", script = "return window.parseInt(text) || 0")
  public static native int leadingNumber(String text);

  /** Sphinx declares this as a constant, which is no property of the window. */
  @JSBody(script = "return typeof DOCUMENTATION_OPTIONS == 'object' && DOCUMENTATION_OPTIONS || {}")
  public static native Data sphinxOptions();
}
