package refpeek.client.browser.net;

import java.util.List;
import java.util.function.Predicate;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.dom.Nonces;
import refpeek.client.browser.dom.Trust;
import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.RecentDownloads;
import refpeek.client.core.fetch.ReplyLimits;
import refpeek.client.core.text.Address;
import refpeek.client.core.text.Json;

/** Makes all of refpeek's own requests. No value arrives after its cleanup has run. */
public final class Network {
  private static final String PAGE = "";

  private final RecentDownloads<Download> recent = new RecentDownloads<>();

  /** Takes a watcher for the start of a large page; see {@link Download#watch}. */
  public Later<Reply> page(String address, Demand demand, Predicate<Reply.Page> watcher) {
    return download(address, PAGE, watcher, demand);
  }

  /** Asks for a page that no peek will show, and so is not kept. */
  public Later<Reply> pageOnce(String address) {
    return new Download(address, PAGE, false).await(new Cleanup());
  }

  public Later<Reply> text(String address, Demand demand) {
    return text(address, "*/*", demand);
  }

  /** Asks for text of this type. */
  public Later<Reply> text(String address, String accept, Demand demand) {
    return download(address, accept, start -> false, demand);
  }

  /** Drops a reply that was not what it seemed, so that the next peek asks again. */
  public void forget(String address) {
    recent.forget(address);
  }

  private Later<Reply> download(
      String address, String accept, Predicate<Reply.Page> watcher, Demand demand) {
    Address target = BrowserText.TOOLS.resolve(address, Browser.pageAddress().href());
    // To another origin, a header of ours would cost a preflight.
    boolean tellsOfGuess =
        !demand.wanted().isDone() && target != null && target.hasOriginOf(Browser.pageAddress());
    Download download = recent.get(address, () -> new Download(address, accept, tellsOfGuess));
    download.watch(watcher, demand.cleanup());
    return download
        .await(demand.cleanup())
        .flatMap(
            reply ->
                // A host may refuse what is fetched ahead, or redirect it to where the header is
                // not allowed.
                download.isGuess()
                        && reply instanceof Reply.Failure failure
                        && failure.problem().mayPass(failure.status())
                    ? whenWanted(demand).flatMap(yes -> download(address, accept, watcher, demand))
                    : Later.of(reply));
  }

  private static Later<Boolean> whenWanted(Demand demand) {
    Later<Boolean> wanted = new Later<>();
    demand.cleanup().add(demand.wanted().then(wanted::complete));
    return wanted;
  }

  /** Says whether the host answers this address with a redirect. */
  public Later<Boolean> redirects(String address, Cleanup cleanup) {
    Later<Boolean> answer = new Later<>();
    Later<Boolean> wanted = new Later<>();
    cleanup.add(answer.then(wanted::complete));
    JsValue.of(Browser.askWithoutFollowing(address))
        .await(
            reply -> answer.complete(reply.text("type").equals("opaqueredirect")),
            error -> answer.complete(false));
    cleanup.after(ReplyLimits.LONGEST_SILENCE, () -> answer.complete(false));
    return wanted;
  }

  /** Asks the host itself, and no cache, for the headers alone. Nothing arrives if that fails. */
  public Later<Headers> headers(String address, Cleanup cleanup) {
    Later<Headers> headers = new Later<>();
    XMLHttpRequest request = new XMLHttpRequest();
    cleanup.listen(request, "load", event -> headers.complete(WholeRequest.headersOf(request)));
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
    Nonces.set(script, Nonces.ofScripts());
    Trust.setAttribute(script, "src", address);
    return value;
  }
}
