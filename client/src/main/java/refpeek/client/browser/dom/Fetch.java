package refpeek.client.browser.dom;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** One {@code fetch}, whose reply is read as UTF-8, chunk by chunk. */
public final class Fetch {
  /** Receives the request's progress. It is not called after an abort. */
  public interface Listener {
    void headersArrived();

    void chunkArrived(String text, int bytes);

    void ended();

    void failed();
  }

  private final JsValue controller = JsValue.of(newController());
  private final JSObject decoder = newDecoder();
  private final Listener listener;
  private JsValue response = JsValue.of(null);
  private boolean isAborted;

  public Fetch(Listener listener) {
    this.listener = listener;
  }

  /** Throws if the address is one that fetch does not take, such as one with a password. */
  public void send(String address, Map<String, String> headers) {
    await(
        JsValue.of(fetch(address, JsValue.objectOf(headers).raw(), controller.raw())),
        reply -> {
          response = reply;
          listener.headersArrived();
        });
  }

  /** Starts to read the body. Throws if there is none, or a page's own fetch gives no stream. */
  public void readBody() {
    read(response.get("body").call("getReader"));
  }

  public void abort() {
    isAborted = true;
    controller.call("abort");
  }

  public int status() {
    return (int) response.get("status").number();
  }

  /** Returns the address after redirects, or "" for a reply that a script has made. */
  public String address() {
    return response.text("url");
  }

  /** Returns "" for a header that is absent. */
  public String header(String name) {
    return header(response.raw(), name);
  }

  private void read(JsValue reader) {
    await(
        reader.call("read"),
        result -> {
          JsValue bytes = result.get("value");
          if (result.get("done").isTrue()) {
            listener.ended();
          } else {
            listener.chunkArrived(decode(decoder, bytes.raw()), (int) bytes.get("length").number());
            read(reader);
          }
        });
  }

  private void await(JsValue promise, Consumer<JsValue> next) {
    promise.await(
        value -> {
          if (!isAborted) {
            next.accept(value);
          }
        },
        error -> {
          if (!isAborted) {
            listener.failed();
          }
        });
  }

  @JSBody(script = "return new AbortController()")
  private static native JSObject newController();

  @JSBody(script = "return new TextDecoder()")
  private static native JSObject newDecoder();

  /**
   * The Request constructor throws at once for an address that fetch refuses. With fetch alone,
   * that refusal would look like a network error.
   */
  @JSBody(
      params = {"url", "headers", "controller"},
      script = "return fetch(new Request(url).url, {headers: headers, signal: controller.signal})")
  private static native @Nullable JSObject fetch(
      String url, @Nullable JSObject headers, @Nullable JSObject controller);

  @JSBody(
      params = {"response", "name"},
      script = "return response && response.headers && response.headers.get(name) || ''")
  private static native String header(@Nullable JSObject response, String name);

  @JSBody(
      params = {"decoder", "bytes"},
      script = "return decoder.decode(bytes, {stream: true})")
  private static native String decode(JSObject decoder, @Nullable JSObject bytes);
}
