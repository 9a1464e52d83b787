package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Event;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Request;

/** One request for a page, which several peeks may wait for. */
final class Download {
  /** The largest page that is read, in bytes before compression. */
  static final int SIZE_LIMIT = 5_000_000;

  private static final int SILENCE_LIMIT = 8000;

  final String address;

  /** The download that was used before this one: the cache is a linked list. */
  @Nullable Download older;

  @Nullable Document page;
  String problem = "";
  double size;

  /** The page's address after HTTP redirects. */
  String finalAddress;

  private final Request request = Browser.newRequest();
  private final Cleanup listeners = new Cleanup();
  private final Cleanup silence = new Cleanup();
  private final Cleanup waiters = new Cleanup();
  private int waiting;

  Download(String address) {
    this.address = address;
    finalAddress = address;
    listeners.add(silence::run);
    listeners.listen(request, "readystatechange", event -> checkHeaders());
    listeners.listen(request, "progress", this::checkSize);
    listeners.listen(request, "load", this::finish);
    listeners.listen(request, "error", event -> fail(Problem.OFFLINE));
    request.open("GET", address);
    request.setResponseType("document");
    expectMore();
    request.send();
  }

  /** Calls back when there is a page or a problem. When all who wait have left, it is aborted. */
  void await(Cleanup leaving, Runnable callback) {
    if (page != null || !problem.isEmpty()) {
      callback.run();
      return;
    }
    waiting++;
    waiters.add(callback);
    leaving.add(
        () -> {
          if (--waiting == 0 && page == null && problem.isEmpty()) {
            fail(Problem.FAILED);
          }
        });
  }

  private void checkHeaders() {
    int status = request.getStatus();
    if (status >= 400) {
      fail(status == 404 || status == 410 ? Problem.NO_PAGE : Problem.FAILED);
    } else if (status > 0 && !Regex.finds("html|^$", request.contentType())) {
      fail(Problem.NOT_HTML);
    }
  }

  private void checkSize(Event progress) {
    size = progress.getLoaded();
    expectMore();
    if (Math.max(size, progress.getTotal()) > SIZE_LIMIT) {
      fail(Problem.TOO_LARGE);
    }
  }

  private void expectMore() {
    silence.run();
    silence.after(SILENCE_LIMIT, () -> fail(Problem.TIME_OUT));
  }

  private void finish(Event load) {
    Document document = request.getDocument();
    if (document == null || document.getBody() == null) {
      fail(Problem.NOT_HTML);
      return;
    }
    page = document;
    finalAddress = request.getResponseUrl();
    listeners.run();
    waiters.run();
  }

  private void fail(String why) {
    problem = why;
    size = 0;
    listeners.run();
    request.abort();
    waiters.run();
  }
}
