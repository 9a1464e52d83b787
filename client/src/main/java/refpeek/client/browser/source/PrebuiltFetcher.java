package refpeek.client.browser.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.net.Network;
import refpeek.client.browser.net.Reply;
import refpeek.client.core.async.Result;
import refpeek.client.core.content.Fetcher;
import refpeek.client.core.content.Intent;
import refpeek.client.core.content.LivePolicy;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.json.Json;
import refpeek.client.core.options.Mode;
import refpeek.client.core.options.Settings;
import refpeek.client.core.prebuilt.Freshness;
import refpeek.client.core.prebuilt.PrebuiltAddress;
import refpeek.client.core.prebuilt.PrebuiltSite;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.page.Corrections;
import refpeek.client.rules.scripts.Liveness;
import refpeek.client.rules.scripts.PageScripts;
import refpeek.client.rules.scripts.ScriptNeed;
import refpeek.client.rules.text.Address;

/** Reads the excerpts that {@code refpeek inject --prebuild} wrote, until one is found stale. */
final class PrebuiltFetcher implements Fetcher<Content> {
  /** A file's address, content and date; see {@link Headers}. */
  private record PrebuiltFile(String address, Json content, double date) {
    static PrebuiltFile of(String address, Reply reply) {
      return reply instanceof Reply.Text file
          ? new PrebuiltFile(
              address,
              JsValue.parse(BrowserText.TOOLS.replace("^[^=]*=", file.text(), "")),
              file.headers().lastModified())
          : new PrebuiltFile(address, reply.json(), Double.NaN);
    }
  }

  private final PrebuiltSite site;
  private final Mode mode;
  private final Corrections corrections;
  private final Network network;

  /** Whether the host has been seen to rewrite links from "page.html" to "page". */
  private boolean rewritesLinks;

  private boolean isStale;

  PrebuiltFetcher(PrebuiltSite site, Settings settings, Network network) {
    corrections = settings.corrections();
    this.site = site;
    mode = settings.mode();
    this.network = network;
  }

  @Override
  public Result<Answer<Content>> fetch(Query query, Intent intent) {
    String key = query.isFirstLook() ? keyOf(query.address()) : null;
    return key == null ? Fetcher.pass() : find(keysOf(key), key, query.address(), intent);
  }

  /** Returns the file that would be asked for this link, or null. */
  @Nullable String fileOf(Address link) {
    String key = keyOf(link);
    return key == null ? null : site.fileOf(keysOf(key).get(0));
  }

  /** Asks the host whether an excerpt is out of date. If so, no excerpt is used again. */
  private Result<Boolean> isOutdated(Address page, PrebuiltSite.Entry entry, PrebuiltFile file) {
    Result<Boolean> verdict =
        entry.id().isEmpty()
            ? hasChanged(page, entry.pageSize(), file)
            : isOutdatedByManifest(page, entry, file);
    return verdict.map(
        isOutdated -> {
          if (isOutdated) {
            isStale = true;
            network.avoidCache();
          }
          return isOutdated;
        });
  }

  private Result<Boolean> isOutdatedByManifest(
      Address page, PrebuiltSite.Entry entry, PrebuiltFile file) {
    String address = site.manifestOf(entry);
    return network
        .currentText(address)
        .flatMap(
            reply -> {
              PrebuiltFile manifest = PrebuiltFile.of(address, reply);
              PrebuiltSite.Listing listing = PrebuiltSite.lookUp(entry, manifest.content());
              if (listing == null || listing.isCurrent()) {
                return hasChanged(page, listing == null ? 0 : listing.pageSize(), manifest);
              }
              // Replaces the browser's old copy, which the next page would show again.
              network.forget(file.address());
              network.currentText(file.address());
              return Result.of(true);
            });
  }

  /** Compares a page's headers with the size and the date of the file that records it. */
  private Result<Boolean> hasChanged(Address page, int pageSize, PrebuiltFile record) {
    // A host that rewrites links has changed the page's length too.
    Freshness freshness =
        new Freshness(rewritesLinks ? 0 : pageSize, record.address(), record.date());
    return network
        .headers(page.href())
        .flatMap(
            headers ->
                freshness.isOutdatedOnlyByDate(headers)
                    ? network
                        .headers(freshness.file())
                        .map(file -> freshness.confirmedBy(file).isOutdatedBy(headers))
                    : Result.of(freshness.isOutdatedBy(headers)));
  }

  /** A frame has found that the site's pages number things by CSS, which takes a whole page. */
  void giveUp() {
    isStale = true;
  }

  /** Tries the keys in turn. */
  private Result<Answer<Content>> find(
      List<String> keys, String asWritten, Address link, Intent intent) {
    if (keys.isEmpty()) {
      return Fetcher.pass();
    }
    String key = keys.get(0);
    return load(site.fileOf(key), link.isFile(), intent)
        .flatMap(
            file -> {
              PrebuiltSite.Entry entry = site.read(file.content(), key);
              if (entry == null) {
                return find(keys.subList(1, keys.size()), asWritten, link, intent);
              }
              rewritesLinks |= !key.equals(asWritten);
              return read(entry, file, link);
            });
  }

  /** Returns the keys that a link may have been prebuilt under, the likeliest first. */
  private List<String> keysOf(String asWritten) {
    String original = PrebuiltAddress.keyBeforeRewriting(BrowserText.TOOLS, asWritten);
    return original == null
        ? List.of(asWritten)
        : rewritesLinks ? List.of(original, asWritten) : List.of(asWritten, original);
  }

  /** The reading page is at hand, so a link into it needs no file. */
  private @Nullable String keyOf(Address link) {
    return isStale || link.hasPageOf(Browser.pageAddress())
        ? null
        : site.keyOf(link, BrowserText.TOOLS);
  }

  private Result<PrebuiltFile> load(String address, boolean isOnDisk, Intent intent) {
    if (isOnDisk) {
      return network
          .scriptValue(address, PrebuiltAddress.PROPERTY)
          .map(content -> new PrebuiltFile(address, content, Double.NaN));
    }
    // A silent host would keep the reader waiting as long again for the page.
    return network
        .text(address, intent)
        .flatMap(
            reply ->
                reply instanceof Reply.Failure failure && failure.problem() == Problem.TIME_OUT
                    ? Result.failed(Problem.TIME_OUT)
                    : Result.of(PrebuiltFile.of(address, reply)));
  }

  private Result<Answer<Content>> read(PrebuiltSite.Entry entry, PrebuiltFile file, Address link) {
    HTMLDocument page = Browser.parseHtml(entry.html());
    if (!entry.corrections().equals(corrections.stamp())) {
      // The page's script has options that the prebuild did not know.
      return Fetcher.pass();
    }
    Excerpt excerpt = Excerpt.readyMade(DomNode.bodyOf(page), entry.isCut());
    // Files of the first release do not say, and so the rules are asked too.
    ScriptNeed need =
        entry.needsPage()
            ? ScriptNeed.PAGE
            : Liveness.needOf(
                excerpt, new PageScripts(DomNode.of(page.getDocumentElement())), false);
    if (LivePolicy.needsUncroppedPage(mode, link, excerpt, need)) {
      return Fetcher.pass();
    }
    Address address = entry.movedTo().isEmpty() ? link : new Address(site.root() + entry.movedTo());
    boolean canAsk = !link.isFile() && (entry.pageSize() > 0 || !entry.id().isEmpty());
    return Fetcher.found(
        new Content.Still(
            page,
            address,
            excerpt,
            need,
            canAsk ? () -> isOutdated(address, entry, file) : null,
            new Result<>(),
            true));
  }
}
