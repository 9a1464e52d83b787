package refpeek.client.browser.source;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.net.Network;
import refpeek.client.browser.net.Reply;
import refpeek.client.core.async.Result;
import refpeek.client.core.content.Intent;
import refpeek.client.core.fetch.LoginAndSoft404;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.tree.Node;

/** Finds out whether our own host has sent its home page, with a 200, for one that is missing. */
final class Soft404Check {
  /** No site has this page. */
  private static final String NOWHERE = "/refpeek-no-such-page";

  private final Network network;

  /** The hash of the page that the host sends for each path; 0 for no page. */
  private final Map<String, Result<Integer>> hashes = new HashMap<>();

  Soft404Check(Network network) {
    this.network = network;
  }

  Result<Boolean> isStandIn(Address asked, Node body) {
    if (!asked.hasOriginOf(Browser.pageAddress()) || !LoginAndSoft404.mayBeHome(asked, body)) {
      return Result.of(false);
    }
    // Matching the home page is not enough: a book's home page may be a copy of its first chapter.
    int hash = LoginAndSoft404.hashOf(body);
    return hashAt("/")
        .flatMap(home -> home == hash ? hashAt(NOWHERE) : Result.of(home))
        .map(sent -> sent == hash);
  }

  private Result<Integer> hashAt(String path) {
    return hashes.computeIfAbsent(path, this::fetchHash).share();
  }

  private Result<Integer> fetchHash(String path) {
    String address =
        requireNonNull(BrowserText.TOOLS.resolve(path, Browser.pageAddress().href())).href();
    return network
        .page(address, Intent.ASKED, start -> false)
        .onEnd(() -> network.forget(address))
        .map(
            reply ->
                reply instanceof Reply.Page page
                    ? LoginAndSoft404.hashOf(DomNode.bodyOf(page.document()))
                    : 0);
  }
}
