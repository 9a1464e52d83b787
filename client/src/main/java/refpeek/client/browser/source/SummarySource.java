package refpeek.client.browser.source;

import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.net.Demand;
import refpeek.client.browser.net.Network;
import refpeek.client.browser.net.Reply;
import refpeek.client.core.excerpt.Excerpt;
import refpeek.client.core.excerpt.Liveness;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.PageScripts;
import refpeek.client.core.excerpt.ScriptNeed;
import refpeek.client.core.excerpt.Summary;
import refpeek.client.core.excerpt.Witnesses;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.text.Address;

/** Shortens what the next source finds, where only a summary is wanted. */
final class SummarySource implements Source {
  /** In milliseconds. A page that takes longer to speak against a description is not heard. */
  private static final int LONGEST_WAIT = 1000;

  private final Network network;
  private final Source next;

  SummarySource(Network network, Source next) {
    this.network = network;
    this.next = next;
  }

  @Override
  public Later<Content> find(Query query, Demand demand) {
    return next.find(query, demand)
        .flatMap(
            content ->
                query.extent() == Query.Extent.SUMMARY && content instanceof Content.Still still
                    ? ownWordsOf(still, demand).map(words -> shorten(still, words))
                    : Later.of(content));
  }

  /** Gives the page's description, or "" where the link is to a part or the site shares it. */
  private Later<String> ownWordsOf(Content.Still still, Demand demand) {
    Node page = rootOf(still.page());
    String words =
        still.address().fragment().isEmpty()
            ? Summary.ownWordsOf(page, rootOf(Browser.page()))
            : "";
    // A prebuild has compared all pages.
    if (words.isEmpty() || isReadyMade(still)) {
      return Later.of(words);
    }
    Later<Boolean> isShared = Later.of(false);
    for (Address witness : Witnesses.of(page, still.address(), Browser.pageAddress())) {
      Later<Boolean> shares =
          network
              .page(witness.withoutFragment(), demand, start -> false)
              .map(
                  reply ->
                      reply instanceof Reply.Page other
                          && Witnesses.shares(rootOf(other.document()), page, words));
      isShared = isShared.flatMap(already -> already ? Later.of(true) : shares);
    }
    Later<String> own = new Later<>();
    demand.cleanup().add(isShared.then(shared -> own.complete(shared ? "" : words)));
    demand.cleanup().after(LONGEST_WAIT, () -> own.complete(words));
    return own;
  }

  private static Node rootOf(HTMLDocument page) {
    return DomNode.of(page.getDocumentElement());
  }

  private static boolean isReadyMade(Content.Still still) {
    return still.excerpt().parts().isEmpty();
  }

  private static Content shorten(Content.Still still, String ownWords) {
    Node page = rootOf(still.page());
    Excerpt summary = Summary.of(still.excerpt(), ownWords);
    if (still.need() == ScriptNeed.NONE || !ownWords.isEmpty()) {
      return still.with(summary, ScriptNeed.NONE);
    }
    // What needed the scripts may be gone. A prebuilt excerpt lacks them, and so cannot tell.

    return still.with(
        summary,
        isReadyMade(still)
            ? still.need()
            : Liveness.needOf(
                summary, new PageScripts(page), Elements.isSame(still.page(), Browser.page())));
  }
}
