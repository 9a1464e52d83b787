package refpeek.client.browser.source;

import refpeek.client.browser.net.Demand;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Query;

/** One place to look for a peek's content. A source asks the next one for what it cannot serve. */
interface Source {
  /** Looks for the content. Nothing arrives after the demand has ended. */
  Later<Content> find(Query query, Demand demand);
}
