package refpeek.client.browser.net;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.dom.Nonces;
import refpeek.client.browser.dom.TrustedTypes;
import refpeek.client.core.async.Result;
import refpeek.client.core.content.Intent;
import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.RecentDownloads;
import refpeek.client.core.fetch.ReplyLimits;
import refpeek.client.core.json.Json;
import refpeek.client.rules.text.Address;

/** Makes all of refpeek's own requests. One that nobody waits for any longer is aborted. */
public final class Network {
  private static final String PAGE = "";
  private static final String ANY_TYPE = "*/*";

  /** How long to wait for a content security policy's violation report, in milliseconds. */
  private static final int REPORT_TIME = 50;

  private RecentDownloads<Download> recent = new RecentDownloads<>();
  private boolean avoidsCache;

  /** Takes a watcher for the start of a large page; see {@link Download#await}. */
  public Result<Reply> page(String address, Intent intent, Predicate<Reply.Page> watcher) {
    return download(address, PAGE, intent, avoidsCache, watcher);
  }

  public Result<Reply> text(String address, Intent intent) {
    return text(address, ANY_TYPE, intent);
  }

  /** Asks for text of this type. */
  public Result<Reply> text(String address, String accept, Intent intent) {
    return download(address, accept, intent, avoidsCache, start -> false);
  }

  /** Asks the host itself, and no cache. */
  public Result<Reply> currentText(String address) {
    return download(address, ANY_TYPE, Intent.ASKED, true, start -> false);
  }

  /** Drops a cached reply that turned out to be wrong, so that the next peek asks again. */
  public void forget(String address) {
    recent.forget(address);
  }

  /** Bypasses caches for the site's own pages from now on, because the site has changed. */
  public void avoidCache() {
    avoidsCache = true;
    recent = new RecentDownloads<>();
  }

  /** Returns the pages that have arrived and are still kept. */
  public List<Reply.Page> cachedPages() {
    List<Reply.Page> pages = new ArrayList<>();
    recent.all().forEach(download -> download.ifArrived(pages::add));
    return pages;
  }

  private Result<Reply> download(
      String address,
      String accept,
      Intent intent,
      boolean skipsCache,
      Predicate<Reply.Page> watcher) {
    Map<String, String> headers = new LinkedHashMap<>();
    if (!accept.equals(PAGE)) {
      headers.put("Accept", accept);
    }
    Address target = BrowserText.TOOLS.resolve(address, Browser.pageAddress().href());
    // To another origin, a header of ours would cost a preflight.
    if (target != null && target.hasOriginOf(Browser.pageAddress())) {
      if (intent == Intent.GUESS) {
        headers.put("Purpose", "prefetch");
      }
      if (skipsCache) {
        headers.put("Cache-Control", "no-cache");
      }
    }
    return recent
        .get(address, () -> new Download(address, accept.equals(PAGE), headers))
        .await(watcher);
  }

  /** To a script, a lost connection, a redirect to another origin and a loop all look the same. */
  public Result<Problem> causeOfBrokenConnection(String address) {
    return probe(address, "manual")
        .flatMap(
            first ->
                first.equals("opaqueredirect")
                    ? whereRedirectsEnd(address)
                    : Result.of(Problem.OFFLINE))
        .within(ReplyLimits.IDLE_TIMEOUT, Browser::after);
  }

  private static Result<Problem> whereRedirectsEnd(String address) {
    Result<Problem> cause = new Result<>();
    Cleanup waiting = Cleanup.until(cause);
    waiting.listen(
        Browser.page(), "securitypolicyviolation", event -> cause.complete(Problem.ELSEWHERE));
    probe(address, "follow")
        .then(
            last -> {
              if (last.isEmpty()) {
                waiting.after(REPORT_TIME, () -> cause.complete(Problem.REDIRECT_LOOP));
              } else {
                cause.complete(Problem.ELSEWHERE);
              }
            });
    return cause;
  }

  /** Gives the type of the reply to a {@code HEAD} request, or "" if none comes. */
  private static Result<String> probe(String address, String redirects) {
    Result<String> type = new Result<>();
    JsValue.of(Browser.askForHeaders(address, redirects))
        .await(reply -> type.complete(reply.text("type")), error -> type.complete(""));
    return type;
  }

  /** Requests only the headers, bypassing caches. */
  public Result<Headers> headers(String address) {
    Result<Headers> headers = new Result<>();
    XMLHttpRequest request = new XMLHttpRequest();
    request.addEventListener("load", event -> headers.complete(WholeRequest.headersOf(request)));
    request.addEventListener("error", event -> headers.fail(Problem.OFFLINE));
    request.open("HEAD", address);
    // With a range, browsers ask for no compression, so that the length is the file's own.
    request.setRequestHeader("range", "bytes=0-");
    request.setRequestHeader("cache-control", "no-cache");
    request.send();
    return headers;
  }

  /**
   * Runs a script, and returns the value that it left under this name on its own element. From the
   * disk, that is the only way to read a file.
   */
  public Result<Json> scriptValue(String address, String name) {
    Result<Json> value = new Result<>();
    HTMLElement script = Elements.append(Documents.head(Browser.page()), "script", "");
    for (String ending : List.of("load", "error")) {
      script.addEventListener(ending, event -> value.complete(JsValue.of(script).get(name)));
    }
    Nonces.set(script, Nonces.ofScripts());
    TrustedTypes.setAttribute(script, "src", address);
    return value.onEnd(() -> script.delete());
  }
}
