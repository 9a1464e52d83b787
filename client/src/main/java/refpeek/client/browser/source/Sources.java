package refpeek.client.browser.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.net.Demand;
import refpeek.client.browser.net.Network;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.links.Origins;
import refpeek.client.core.options.Mode;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;
import refpeek.client.core.prebuilt.Freshness;
import refpeek.client.core.prebuilt.PrebuiltSite;
import refpeek.client.core.text.Address;

/** The chain of sources: prebuilt excerpts, the fetched page, the Embed API, the live page. */
public final class Sources {
  private final Mode mode;
  private final Network network;
  private final Source live = (query, demand) -> Later.of(new Content.Live(query.address()));
  private final Source fetched;
  private final @Nullable Source prebuilt;
  private boolean isPrebuildStale;

  /** Takes the site's prebuilt excerpts, if it has any. */
  public Sources(Settings settings, Origins origins, @Nullable PrebuiltSite site, Network network) {
    this.network = network;
    mode = settings.mode();
    Source embedded =
        mode != Mode.PAGE && settings.has(Option.EMBED_API)
            ? new EmbedSource(settings.text(Option.EMBED_API), origins, network, live)
            : live;
    fetched = new FetchedSource(mode, origins, network, embedded);
    prebuilt = site == null ? null : new PrebuiltSource(site, mode, network, fetched);
  }

  /** Looks for the content. Nothing arrives after the demand has ended. */
  public Later<Content> find(Query query, Demand demand) {
    return firstFor(query).find(query, demand);
  }

  /** Asks the host whether a prebuilt excerpt's page has changed. If so, none is used again. */
  public Later<Boolean> isStale(Address page, Freshness freshness, Cleanup cleanup) {
    return network
        .headers(page.href(), cleanup)
        .map(
            headers -> {
              boolean isStale = freshness.isOutdatedBy(headers);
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
