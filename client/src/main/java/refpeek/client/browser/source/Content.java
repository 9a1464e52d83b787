package refpeek.client.browser.source;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.core.excerpt.Excerpt;
import refpeek.client.core.excerpt.ScriptNeed;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.prebuilt.Freshness;
import refpeek.client.core.text.Address;

/** What a source has found for a link. */
public sealed interface Content {
  /**
   * A copy of the target.
   *
   * @param page has the style sheets and the title that go with the copy
   * @param address of the target, after redirects
   * @param freshness for a prebuilt excerpt, how to tell that its page has changed since
   */
  record Still(
      HTMLDocument page,
      Address address,
      Excerpt excerpt,
      ScriptNeed need,
      @Nullable Freshness freshness)
      implements Content {}

  /** The page itself has to be loaded into a frame. */
  record Live(Address address) implements Content {}

  record Failure(Problem problem) implements Content {}
}
