package refpeek.client.browser.source;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Navigator;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.net.Network;
import refpeek.client.browser.net.Reply;
import refpeek.client.core.async.Result;
import refpeek.client.core.content.Fetcher;
import refpeek.client.core.content.Intent;
import refpeek.client.core.content.LivePolicy;
import refpeek.client.core.fetch.Arrival;
import refpeek.client.core.fetch.LoginAndSoft404;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.options.Mode;
import refpeek.client.core.options.Settings;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.links.Origins;
import refpeek.client.rules.page.Corrections;
import refpeek.client.rules.scripts.Liveness;
import refpeek.client.rules.scripts.PageScripts;
import refpeek.client.rules.scripts.ScriptNeed;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.tree.Node;
import refpeek.client.rules.tree.Nodes;

/** Fetches the target's page, and copies the part of it that the link means. */
final class PageFetcher implements Fetcher<Content> {
  private final Mode mode;
  private final Corrections corrections;
  private final Origins origins;
  private final Network network;
  private final Soft404Check soft404;
  private @Nullable PageScripts siteScripts;

  PageFetcher(Settings settings, Origins origins, Network network) {
    mode = settings.mode();
    corrections = settings.corrections();
    this.origins = origins;
    this.network = network;
    soft404 = new Soft404Check(network);
  }

  @Override
  public Result<Answer<Content>> fetch(Query query, Intent intent) {
    Address address = query.address();
    // Another version is fetched even with mode "page", to learn whether it has the target.
    if (query.extent() == Query.Extent.WHOLE_PAGE || (mode == Mode.PAGE && query.isFirstLook())) {
      return Fetcher.pass();
    }
    if (address.hasPageOf(Browser.pageAddress())) {
      return read(Browser.page(), query);
    }
    if (address.isFile()) {
      return Fetcher.pass();
    }
    EarlyTargetSearch look = new EarlyTargetSearch(query, this::siteScripts, corrections);
    return look.orElse(
        network
            .page(
                address.withoutFragment(),
                intent,
                start -> mode != Mode.PAGE && look.tryStart(start))
            .flatMap(
                reply ->
                    reply instanceof Reply.Page page
                        ? receive(page, query)
                        : recover(((Reply.Failure) reply).problem(), address)));
  }

  private PageScripts siteScripts() {
    if (siteScripts == null) {
      siteScripts = new PageScripts(DomNode.of(Browser.page().getDocumentElement()));
    }
    return siteScripts;
  }

  private Result<Answer<Content>> recover(Problem problem, Address address) {
    if (problem != Problem.OFFLINE || !Navigator.isOnline()) {
      return Result.failed(problem);
    }
    // A refusal under CORS looks like a broken connection.
    return origins.isOwn(address)
        ? network.causeOfBrokenConnection(address.withoutFragment()).flatMap(Result::failed)
        : Fetcher.pass();
  }

  private Result<Answer<Content>> receive(Reply.Page page, Query query) {
    Address asked = query.address();
    Node body = DomNode.bodyOf(page.document());
    Problem problem =
        LoginAndSoft404.problemWith(
            asked, new Address(page.address()), body, origins.isOwn(asked), page.isForbidden());
    if (problem != null) {
      network.forget(asked.withoutFragment());
      return Result.failed(problem);
    }
    return soft404
        .isStandIn(asked, body)
        .flatMap(isStandIn -> isStandIn ? Result.failed(Problem.NO_PAGE) : follow(page, query));
  }

  private Result<Answer<Content>> follow(Reply.Page page, Query query) {
    Arrival arrival =
        Arrival.of(
            query.address(), DomNode.of(page.document().getDocumentElement()), page.address());
    if (arrival == null) {
      return Result.failed(Problem.FAILED);
    }
    if (!arrival.isStub()) {
      return read(page.document(), query.movedTo(arrival.address()));
    }
    return origins.reachOf(arrival.address()) == Origins.Reach.UNLISTED
        ? Result.failed(Problem.ELSEWHERE)
        : Result.of(new Answer<>(null, arrival.address()));
  }

  private Result<Answer<Content>> read(HTMLDocument page, Query query) {
    Address address = query.address();
    boolean isOwn = origins.isOwn(address);
    if (!isOwn) {
      // A form's fields clobber its properties of the same name, which would mislead the rules.
      Elements.forEach(page, "form", form -> form.getParentNode().removeChild(form));
    }
    Node body = DomNode.bodyOf(page);
    Excerpt excerpt = Excerpt.of(body, address.fragment(), query.length(), corrections);
    // Another site's scripts run only where there is nothing else to show.
    ScriptNeed need =
        excerpt == null || !isOwn
            ? ScriptNeed.NONE
            : Liveness.needOf(
                excerpt, new PageScripts(Nodes.up(body)), Elements.isSame(page, Browser.page()));
    if (LivePolicy.replacesExcerpt(mode, body, excerpt)
        || (excerpt == null
            ? mode != Mode.EXCERPT && address.hasRoute()
            : LivePolicy.needsUncroppedPage(mode, address, excerpt, need))) {
      return Fetcher.found(new Content.Live(address));
    }
    return excerpt == null
        ? Result.failed(Problem.NO_ANCHOR)
        : Fetcher.found(Content.Still.of(page, address, excerpt, need));
  }
}
