package refpeek.client.browser.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.net.Network;
import refpeek.client.core.async.Result;
import refpeek.client.core.cards.Cards;
import refpeek.client.core.content.Explanation;
import refpeek.client.core.content.Fetcher;
import refpeek.client.core.content.FetcherList;
import refpeek.client.core.content.Intent;
import refpeek.client.core.content.LivePolicy;
import refpeek.client.core.content.RequestGate;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.options.Mode;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;
import refpeek.client.core.prebuilt.PrebuiltSite;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.excerpt.NoteLists;
import refpeek.client.rules.links.Origins;
import refpeek.client.rules.scripts.Liveness;
import refpeek.client.rules.scripts.PageScripts;
import refpeek.client.rules.scripts.ScriptNeed;
import refpeek.client.rules.scripts.Sign;
import refpeek.client.rules.target.Target;
import refpeek.client.rules.text.Address;

/** Finds a peek's content: asks the fetchers, then makes a summary or joins a run of citations. */
public final class Sources {
  /** These are in milliseconds. */
  private static final int LONGEST_PRESS = 300;

  /** Lets the excerpt's styles and images load first, and saves the request for a short peek. */
  private static final int FRESHNESS_DELAY = 1000;

  private final Mode mode;
  private final Network network;
  private final Cards cards;
  private final FetcherList<Content> fetchers;

  /** A prebuilt excerpt does not say which rule made it. */
  private final FetcherList<Content> fetchersOfPages;

  private final @Nullable PrebuiltFetcher prebuilt;

  /** Takes the site's prebuilt excerpts, if it has any. */
  public Sources(
      Settings settings,
      Origins origins,
      Cards cards,
      RequestGate gate,
      @Nullable PrebuiltSite site,
      Network network) {
    this.cards = cards;
    this.network = network;
    mode = settings.mode();
    prebuilt =
        site == null || mode == Mode.PAGE ? null : new PrebuiltFetcher(site, settings, network);
    List<Fetcher<Content>> list = new ArrayList<>();
    list.add(new CardFetcher(cards, network, settings.corrections()));
    if (prebuilt != null) {
      list.add(prebuilt);
    }
    list.add(new PageFetcher(settings, origins, network));
    if (mode != Mode.PAGE && settings.has(Option.EMBED_API)) {
      list.add(
          new EmbedFetcher(
              settings.text(Option.EMBED_API), origins, network, settings.corrections()));
    }
    list.add((query, intent) -> Fetcher.found(new Content.Live(query.address())));
    fetchers = new FetcherList<>(list, gate);
    List<Fetcher<Content>> unbuilt = new ArrayList<>(list);
    unbuilt.remove(prebuilt);
    fetchersOfPages = new FetcherList<>(unbuilt, gate);
  }

  public Result<Content> find(Query query, Intent intent) {
    boolean isRun = query.run().size() > 1 && query.extent() != Query.Extent.WHOLE_PAGE;
    Result<Content> own = findOne(query, intent);
    return isRun ? own.flatMap(content -> withRun(content, query, intent)) : own;
  }

  /** Adds what the link's peek shows. An address that looks like an action is not fetched. */
  public Result<Explanation> explain(Query query, Explanation ofLink) {
    return fetchersOfPages
        .find(query, Intent.HOVER)
        .map(content -> explain(summarised(query, content), ofLink))
        .recover(problem -> Result.of(ofLink.withMessage(problem.label().english())));
  }

  private Explanation explain(Content content, Explanation ofLink) {
    if (!(content instanceof Content.Still still)) {
      return content instanceof Content.Live ? ofLink.withWholePage(mode) : ofLink.withCard();
    }
    Target target = still.excerpt().target();
    if (target == null) {
      return ofLink.withEmbed();
    }
    boolean hasRun = Elements.isSame(still.page(), Browser.page());
    PageScripts scripts = new PageScripts(DomNode.of(still.page().getDocumentElement()));
    Sign sign =
        LivePolicy.goesLive(Mode.AUTO, still.address(), still.need())
            ? Liveness.signOf(still.excerpt(), scripts, hasRun)
            : Sign.NONE;
    return ofLink.withExcerpt(target, sign, mode);
  }

  private Content summarised(Query query, Content content) {
    return query.extent() == Query.Extent.SUMMARY && content instanceof Content.Still still
        ? Summaries.of(still, network.cachedPages())
        : content;
  }

  /** Checks whether the excerpt differs from what its page has now. */
  public Result<Boolean> isOutdated(Content.Still still) {
    Supplier<Result<Boolean>> staleCheck = still.staleCheck();
    PrebuiltFetcher files = prebuilt;
    if (files != null && still.isPrebuilt() && still.revised().isDone()) {
      files.giveUp();
      return Result.of(true);
    }
    if (staleCheck == null) {
      return still.revised().share();
    }
    Result<Boolean> pause = new Result<>();
    Cleanup.until(pause).after(FRESHNESS_DELAY, () -> pause.complete(true));
    return pause.flatMap(over -> staleCheck.get());
  }

  /** Prefetches a link's prebuilt excerpt or page, and aborts unless a peek soon needs it. */
  public void requestAhead(Address link) {
    Address here = Browser.pageAddress();
    if (mode != Mode.PAGE
        && !cards.matches(link)
        && !link.isFile()
        && link.hasOriginOf(here)
        && !link.hasPageOf(here)) {
      String file = prebuilt == null ? null : prebuilt.fileOf(link);
      (file == null
              ? network.page(link.withoutFragment(), Intent.ASKED, start -> false)
              : network.text(file, Intent.ASKED))
          .within(LONGEST_PRESS, Browser::after);
    }
  }

  /** From now on, fetches the prebuilt excerpts of these links in idle time. Never a whole page. */
  public void fetchAhead(Supplier<List<Address>> linksInView, Cleanup cleanup) {
    PrebuiltFetcher files = prebuilt;
    if (files != null && !Browser.pageAddress().isFile()) {
      IdleFetching.start(
          () -> {
            List<String> wanted = new ArrayList<>();
            for (Address link : linksInView.get()) {
              String file = files.fileOf(link);
              if (file != null) {
                wanted.add(file);
              }
            }
            return wanted;
          },
          network,
          cleanup);
    }
  }

  private Result<Content> findOne(Query query, Intent intent) {
    return fetchers
        .find(query, intent)
        .flatMap(
            content -> {
              if (query.wasRedirectedAway(content.address())) {
                return Result.failed(Problem.NO_PAGE);
              }
              return Result.of(summarised(query, content));
            });
  }

  /** Shows all of a run of citations in one window. One that cannot be found is left out. */
  private Result<Content> withRun(Content content, Query query, Intent intent) {
    if (!(content instanceof Content.Still chosen)) {
      return Result.of(content);
    }
    List<Content.Still> notes = new ArrayList<>();
    Result<Boolean> all = Result.of(true);
    for (Address address : query.run()) {
      Result<Content> note =
          address.href().equals(query.address().href())
              ? Result.of(content)
              : findOne(query.movedTo(address), intent);
      all =
          all.flatMap(
                  done ->
                      note.map(found -> found instanceof Content.Still still && notes.add(still)))
              .recover(problem -> Result.of(false))
              .onEnd(note::cancel);
    }
    return all.map(done -> join(notes, chosen));
  }

  private static Content join(List<Content.Still> notes, Content.Still chosen) {
    List<Excerpt> excerpts = new ArrayList<>();
    ScriptNeed need = ScriptNeed.NONE;
    int place = 0;
    for (Content.Still note : notes) {
      place = note.excerpt().body().isSameAs(chosen.excerpt().body()) ? excerpts.size() : place;
      need = note.need() == ScriptNeed.TYPESETTER ? note.need() : need;
      excerpts.add(note.excerpt());
    }
    return excerpts.isEmpty() ? chosen : chosen.with(NoteLists.join(excerpts, place), need);
  }
}
