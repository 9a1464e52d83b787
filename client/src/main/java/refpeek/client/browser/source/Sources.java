package refpeek.client.browser.source;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.net.Demand;
import refpeek.client.browser.net.Network;
import refpeek.client.core.cards.Cards;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.links.Origins;
import refpeek.client.core.options.Mode;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;
import refpeek.client.core.prebuilt.Freshness;
import refpeek.client.core.prebuilt.PrebuiltSite;
import refpeek.client.core.text.Address;

/**
 * The chain of sources: cards, prebuilt excerpts, the fetched page, the Embed API, the live page.
 */
public final class Sources {
  /** In milliseconds. */
  private static final int LONGEST_PRESS = 300;

  private final Mode mode;
  private final Network network;
  private final Source live = (query, demand) -> Later.of(new Content.Live(query.address()));
  private final Cards cards;
  private final Source first;
  private final Source fetched;
  private final @Nullable PrebuiltSource prebuilt;
  private boolean isPrebuildStale;

  /** Takes the site's prebuilt excerpts, if it has any. */
  public Sources(
      Settings settings,
      Origins origins,
      Cards cards,
      @Nullable PrebuiltSite site,
      Network network) {
    this.cards = cards;
    this.network = network;
    mode = settings.mode();
    Source embedded =
        mode != Mode.PAGE && settings.has(Option.EMBED_API)
            ? new EmbedSource(settings.text(Option.EMBED_API), origins, network, live)
            : live;
    fetched = new FetchedSource(mode, origins, network, embedded);
    prebuilt = site == null ? null : new PrebuiltSource(site, mode, network, fetched);
    first =
        new CardSource(
            cards,
            network,
            new RunSource(
                new SummarySource(
                    network, (query, demand) -> firstFor(query).find(query, demand))));
  }

  /** Looks for the content. Nothing arrives after the demand has ended. */
  public Later<Content> find(Query query, Demand demand) {
    return first.find(query, demand);
  }

  /** Asks for a link's prebuilt excerpt or page, and gives that up unless a peek soon wants it. */
  public void requestAhead(Address link) {
    if (mode == Mode.PAGE
        || cards.matches(link)
        || link.isFile()
        || !link.hasOriginOf(Browser.pageAddress())
        || link.hasPageOf(Browser.pageAddress())) {
      return;
    }
    Cleanup waiting = new Cleanup();
    waiting.after(LONGEST_PRESS, waiting::run);
    Demand pressed = new Demand(Later.of(true), waiting);
    List<String> files =
        prebuilt == null || isPrebuildStale ? List.of() : prebuilt.filesOf(List.of(link));
    if (files.isEmpty()) {
      network.page(link.withoutFragment(), pressed, start -> false);
    } else {
      network.text(files.get(0), pressed);
    }
  }

  /** From now on, fetches the prebuilt excerpts of these links in idle time. Never a whole page. */
  public void fetchAhead(Supplier<List<Address>> linksInView, Cleanup cleanup) {
    if (prebuilt != null && mode != Mode.PAGE && !Browser.pageAddress().isFile()) {
      IdleFetching.start(
          () -> isPrebuildStale ? List.of() : prebuilt.filesOf(linksInView.get()),
          network,
          cleanup);
    }
  }

  /** Asks the host whether a prebuilt excerpt's page has changed. If so, none is used again. */
  public Later<Boolean> isStale(Address page, Freshness freshness, Cleanup cleanup) {
    return network
        .headers(page.href(), cleanup)
        .flatMap(
            headers ->
                freshness.isOutdatedOnlyByDate(headers)
                    ? network
                        .headers(freshness.file(), cleanup)
                        .map(file -> freshness.confirmedBy(file).isOutdatedBy(headers))
                    : Later.of(freshness.isOutdatedBy(headers)))
        .map(
            isStale -> {
              isPrebuildStale |= isStale;
              return isStale;
            });
  }

  private Source firstFor(Query query) {
    if (query.extent() == Query.Extent.WHOLE_PAGE || (query.isFirstLook() && mode == Mode.PAGE)) {
      return live;
    }
    // Another version is fetched even with mode "page", to learn whether it has the target.
    return query.isFirstLook() && prebuilt != null && !isPrebuildStale ? prebuilt : fetched;
  }
}
