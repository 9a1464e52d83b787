package refpeek.client.browser.net;

import org.teavm.jso.ajax.ProgressEvent;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.RecentDownloads;
import refpeek.client.core.fetch.ReplyLimits;
import refpeek.client.core.text.Words;

/**
 * One request for a page or for text, which several peeks may wait for. It uses XMLHttpRequest
 * because that, unlike fetch, decodes a page as browsers do.
 */
final class Download implements RecentDownloads.Entry {

  private final XMLHttpRequest request = new XMLHttpRequest();
  private final Later<Reply> reply = new Later<>();
  private final Cleanup listeners = new Cleanup();
  private final Cleanup silence = listeners.part();
  private final boolean isPage;
  private int size;
  private int waiting;
  private boolean hasFailed;

  Download(String address, boolean isPage, boolean isGuess) {
    this.isPage = isPage;
    listeners.listen(request, "readystatechange", event -> checkHeaders());
    listeners.listen(request, "progress", this::checkSize);
    listeners.listen(request, "load", event -> finish());
    listeners.listen(request, "error", event -> fail(Problem.OFFLINE));
    request.open("GET", address);
    if (isGuess) {
      request.setRequestHeader("Purpose", "prefetch");
    }
    request.setResponseType(isPage ? "document" : "text");
    expectMore();
    request.send();
  }

  static Headers headersOf(XMLHttpRequest request) {
    return new Headers(
        request.getStatus(),
        Words.leadingNumber(header(request, "content-length")),
        !header(request, "content-encoding").isEmpty(),
        JSDate.parse(header(request, "last-modified")));
  }

  /**
   * Returns the reply, unless the cleanup runs first. When no one waits, the request is aborted.
   */
  Later<Reply> await(Cleanup leaving) {
    Later<Reply> mine = new Later<>();
    Runnable withdraw = reply.then(mine::complete);
    waiting++;
    leaving.add(
        () -> {
          withdraw.run();
          if (--waiting == 0 && !reply.isDone()) {
            fail(Problem.FAILED);
          }
        });
    return mine;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean hasFailed() {
    return hasFailed;
  }

  private void checkHeaders() {
    Problem problem =
        ReplyLimits.checkHeaders(request.getStatus(), header(request, "content-type"), isPage);
    if (problem != null) {
      fail(problem);
    }
  }

  private void checkSize(ProgressEvent progress) {
    size = progress.getLoaded();
    expectMore();
    if (ReplyLimits.isTooLarge(Math.max(size, progress.getTotal()))) {
      fail(Problem.TOO_LARGE);
    }
  }

  private void expectMore() {
    silence.run();
    silence.after(ReplyLimits.LONGEST_SILENCE, () -> fail(Problem.TIME_OUT));
  }

  private void finish() {
    listeners.run();
    if (!isPage) {
      reply.complete(new Reply.Text(request.getResponseText(), headersOf(request)));
      return;
    }
    HTMLDocument page = (HTMLDocument) request.getResponse();
    if (page == null || page.getBody() == null) {
      fail(Problem.NOT_HTML);
    } else {
      reply.complete(new Reply.Page(page, request.getResponseURL()));
    }
  }

  private void fail(Problem problem) {
    hasFailed = true;
    listeners.run();
    request.abort();
    reply.complete(new Reply.Failure(problem));
  }

  private static String header(XMLHttpRequest request, String name) {
    String value = request.getResponseHeader(name);
    return value == null ? "" : value;
  }
}
