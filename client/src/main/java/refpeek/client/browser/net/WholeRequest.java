package refpeek.client.browser.net;

import java.util.Map;
import org.teavm.jso.ajax.ProgressEvent;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.ReplyLimits;
import refpeek.client.rules.text.Words;

/**
 * Asks for a page or for text, and gives it once all is there. It uses XMLHttpRequest because that,
 * unlike fetch, decodes a page as browsers do.
 */
final class WholeRequest {
  private final XMLHttpRequest request = new XMLHttpRequest();
  private final boolean isPage;
  private final TransferListener transfer;
  private int loaded;

  WholeRequest(boolean isPage, TransferListener transfer) {
    this.isPage = isPage;
    this.transfer = transfer;
  }

  /** The cleanup aborts the request. */
  void send(String address, Map<String, String> headers, Cleanup cleanup) {
    cleanup.add(() -> request.abort());
    cleanup.listen(request, "readystatechange", event -> checkHeaders());
    cleanup.listen(
        request,
        "progress",
        (ProgressEvent progress) -> {
          loaded = progress.getLoaded();
          transfer.progressed(loaded, progress.getTotal());
        });
    cleanup.listen(request, "load", event -> finish(address));
    cleanup.listen(request, "error", event -> fail(Problem.OFFLINE));
    request.open("GET", address);
    headers.forEach((name, value) -> request.setRequestHeader(name, value));
    request.setResponseType(isPage ? "document" : "text");
    request.send();
  }

  static Headers headersOf(XMLHttpRequest request) {
    return new Headers(
        request.getStatus(),
        Words.leadingNumber(header(request, "content-length")),
        !header(request, "content-encoding").isEmpty(),
        JSDate.parse(header(request, "last-modified")));
  }

  private void checkHeaders() {
    if (request.getReadyState() == XMLHttpRequest.HEADERS_RECEIVED) {
      Problem problem =
          ReplyLimits.checkHeaders(request.getStatus(), header(request, "content-type"), isPage);
      if (problem != null) {
        fail(problem);
      }
    }
  }

  private void finish(String address) {
    if (!isPage) {
      boolean isStandIn =
          header(request, "content-type").contains("text/html")
              && !request.getResponseURL().equals(address);
      transfer.ended(new Reply.Text(request.getResponseText(), headersOf(request), isStandIn));
      return;
    }
    HTMLDocument page = (HTMLDocument) request.getResponse();
    if (page == null || Documents.body(page) == null) {
      fail(
          request.getStatus() == 403
              ? Problem.FORBIDDEN
              : page == null && loaded == 0 ? Problem.EMPTY : Problem.NOT_HTML);
    } else {
      transfer.ended(new Reply.Page(page, request.getResponseURL(), request.getStatus() == 403));
    }
  }

  private void fail(Problem problem) {
    transfer.ended(new Reply.Failure(problem, request.getStatus()));
  }

  private static String header(XMLHttpRequest request, String name) {
    // Chromium logs an error when asked for a header that another site does not expose.
    boolean isExposed =
        BrowserText.TOOLS.finds("(^|\\n)" + name + ":", request.getAllResponseHeaders());
    String value = isExposed ? request.getResponseHeader(name) : null;
    return value == null ? "" : value;
  }
}
