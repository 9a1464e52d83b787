package refpeek.client.browser.net;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.RecentDownloads;
import refpeek.client.core.fetch.ReplyLimits;
import refpeek.client.core.fetch.Streaming;
import refpeek.client.core.text.Address;

/** One request for a page or for text, which several peeks may wait for. */
final class Download implements RecentDownloads.Entry {
  private final Later<Reply> reply = new Later<>();
  private final Cleanup request = new Cleanup();
  private final Cleanup silence = new Cleanup();
  private final Transfer progress = new Progress();
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final List<Predicate<Reply.Page>> watchers = new ArrayList<>();
  private final String address;
  private final boolean isGuess;
  private final boolean isPage;
  private int size;
  private int waiting;
  private boolean hasFailed;
  private boolean mustFinish;

  /** With "" for the type to accept, it is a page that is asked for. */
  Download(String address, String accept, boolean isGuess) {
    this.address = address;
    this.isGuess = isGuess;
    isPage = accept.isEmpty();
    if (!isPage) {
      headers.put("Accept", accept);
    }
    if (isGuess) {
      headers.put("Purpose", "prefetch");
    }
    if (isPage && mayStream()) {
      expectMore();
      new GrowingPage(address, progress).send(headers, request);
    } else {
      askForWhole();
    }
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
          if (--waiting == 0 && !mustFinish && !reply.isDone()) {
            fail(Problem.FAILED);
          }
        });
    return mine;
  }

  /**
   * Shows the watcher the start of a page each time that has grown, until it says that it has found
   * what it wants. The rest then loads to its end, to be there for the next peek.
   */
  void watch(Predicate<Reply.Page> watcher, Cleanup leaving) {
    watchers.add(watcher);
    leaving.add(() -> watchers.remove(watcher));
  }

  /** Whether the request has told the host that it is made ahead of need. */
  boolean isGuess() {
    return isGuess;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean hasFailed() {
    return hasFailed;
  }

  private boolean mayStream() {
    JsValue page = JsValue.of(Browser.page());
    return Browser.parsesInPieces()
        && new Address(address).hasOriginOf(Browser.pageAddress())
        && Streaming.suitsSite(page.text("contentType"), page.text("characterSet"));
  }

  private void askForWhole() {
    expectMore();
    new WholeRequest(isPage, progress).send(address, headers, request);
  }

  private void expectMore() {
    silence.run();
    silence.after(ReplyLimits.LONGEST_SILENCE, () -> fail(Problem.TIME_OUT));
  }

  private void fail(Problem problem) {
    progress.ended(new Reply.Failure(problem, 0));
  }

  private final class Progress implements Transfer {
    @Override
    public void progressed(int bytes, int announced) {
      size = bytes;
      expectMore();
      if (ReplyLimits.isTooLarge(Math.max(bytes, announced))) {
        fail(Problem.TOO_LARGE);
      }
    }

    @Override
    public void arrived() {
      silence.run();
    }

    @Override
    public boolean grown(Reply.Page start) {
      boolean isUsed = false;
      for (Predicate<Reply.Page> watcher : new ArrayList<>(watchers)) {
        if (watcher.test(start)) {
          watchers.remove(watcher);
          isUsed = true;
          mustFinish = true;
        }
      }
      return isUsed;
    }

    @Override
    public void misread() {
      request.run();
      askForWhole();
    }

    @Override
    public void ended(Reply last) {
      // A page can finish parsing after it was given up. It then stays failed.
      hasFailed |=
          last instanceof Reply.Failure || (last instanceof Reply.Text text && text.isStandIn());
      silence.run();
      request.run();
      reply.complete(last);
    }
  }
}
