package refpeek.client.browser.net;

import java.util.List;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.RecentDownloads;
import refpeek.client.core.text.Json;

/** Makes all of refpeek's own requests. No value arrives after its cleanup has run. */
public final class Network {
  private final RecentDownloads<Download> recent = new RecentDownloads<>();

  public Later<Reply> page(String address, Cleanup cleanup) {
    return recent.get(address, () -> new Download(address, true)).await(cleanup);
  }

  public Later<Reply> text(String address, Cleanup cleanup) {
    return recent.get(address, () -> new Download(address, false)).await(cleanup);
  }

  /** Asks for the headers alone. Nothing arrives if the request fails. */
  public Later<Headers> headers(String address, Cleanup cleanup) {
    Later<Headers> headers = new Later<>();
    XMLHttpRequest request = new XMLHttpRequest();
    cleanup.listen(request, "load", event -> headers.complete(Download.headersOf(request)));
    request.open("HEAD", address);
    // With a range, browsers ask for no compression, so that the length is the file's own.
    request.setRequestHeader("range", "bytes=0-");
    request.send();
    return headers;
  }

  /**
   * Runs a script, and returns the value that it left under this name on its own element. From the
   * disk, that is the only way to read a file.
   */
  public Later<Json> scriptValue(String address, String name, Cleanup cleanup) {
    Later<Json> value = new Later<>();
    HTMLElement script = Elements.append(Browser.page().getHead(), "script", "");
    for (String ending : List.of("load", "error")) {
      cleanup.listen(
          script,
          ending,
          event -> {
            script.delete();
            value.complete(JsValue.of(script).get(name));
          });
    }
    cleanup.add(() -> script.delete());
    script.setAttribute("src", address);
    return value;
  }
}
