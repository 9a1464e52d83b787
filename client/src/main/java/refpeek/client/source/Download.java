package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Event;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Request;

/** One request for a page or for text, which several peeks may wait for. */
final class Download {
  /** The largest page that is read, in bytes before compression. */
  static final int SIZE_LIMIT = 5_000_000;

  private static final int SILENCE_LIMIT = 8000;

  final String address;

  /** The download that was used before this one: the cache is a linked list. */
  @Nullable Download older;

  @Nullable Document page;
  String text = "";
  String problem = "";
  double size;

  /** The page's address after HTTP redirects. */
  String finalAddress;

  final Request request = Browser.newRequest();
  private final Cleanup listeners = new Cleanup();
  private final Cleanup silence = new Cleanup();
  private final Cleanup waiters = new Cleanup();
  private final boolean isPage;
  private boolean hasEnded;
  private int waiting;

  Download(String address, boolean isPage) {
    this.isPage = isPage;
    this.address = address;
    finalAddress = address;
    listeners.add(silence::run);
    listeners.listen(request, "readystatechange", event -> checkHeaders());
    listeners.listen(request, "progress", this::checkSize);
    listeners.listen(request, "load", this::finish);
    listeners.listen(request, "error", event -> fail(Problem.OFFLINE));
    request.open("GET", address);
    request.setResponseType(isPage ? "document" : "text");
    expectMore();
    request.send();
  }

  /** Calls back when the download has ended. When all who wait have left, it is aborted. */
  void await(Cleanup leaving, Runnable callback) {
    if (hasEnded) {
      callback.run();
      return;
    }
    Cleanup waiter = new Cleanup();
    waiter.add(callback);
    waiters.add(waiter::run);
    waiting++;
    leaving.add(
        () -> {
          waiter.forget();
          if (--waiting == 0 && !hasEnded) {
            fail(Problem.FAILED);
          }
        });
  }

  private void checkHeaders() {
    int status = request.getStatus();
    if (status >= 400) {
      fail(Problem.isNoPage(status) ? Problem.NO_PAGE : Problem.FAILED);
    } else if (status > 0 && isPage && !Regex.finds("html|^$", request.header("content-type"))) {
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
    finalAddress = request.getResponseUrl();
    Document document = isPage ? request.getDocument() : null;
    if (!isPage) {
      text = request.getText();
    } else if (document == null || document.getBody() == null) {
      problem = Problem.NOT_HTML;
    } else {
      page = document;
    }
    end();
  }

  private void fail(String why) {
    problem = why;
    listeners.run();
    request.abort();
    end();
  }

  private void end() {
    hasEnded = true;
    listeners.run();
    waiters.run();
  }
}
