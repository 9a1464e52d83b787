package refpeek.client.browser.source;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.core.async.Result;
import refpeek.client.core.frame.Caption;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.scripts.ScriptNeed;
import refpeek.client.rules.text.Address;

/** What a source has found for a link. */
public sealed interface Content {
  /** Returns where it is from, after redirects. */
  Address address();

  /**
   * A copy of the target.
   *
   * @param page has the style sheets and the title that go with the copy
   * @param address of the target, after redirects
   * @param staleCheck for a prebuilt excerpt, asks the host whether it is out of date
   * @param revised whether the whole page gives another excerpt than its start or a prebuild did
   */
  record Still(
      HTMLDocument page,
      Address address,
      Excerpt excerpt,
      ScriptNeed need,
      @Nullable Supplier<Result<Boolean>> staleCheck,
      Result<Boolean> revised,
      boolean isPrebuilt)
      implements Content {
    /** Returns an excerpt that needs no check for staleness. */
    public static Still of(HTMLDocument page, Address address, Excerpt excerpt, ScriptNeed need) {
      return new Still(page, address, excerpt, need, null, Result.of(false), false);
    }

    Still with(Excerpt other, ScriptNeed otherNeed) {
      return new Still(page, address, other, otherNeed, staleCheck, revised, isPrebuilt);
    }
  }

  /**
   * A card or a tip.
   *
   * @param isOwn whether its markup is all our own, and so needs no sandbox
   */
  record OfCard(Still still, Caption caption, boolean isOwn) implements Content {
    @Override
    public Address address() {
      return still.address();
    }
  }

  /** The page itself has to be loaded into a frame. */
  record Live(Address address) implements Content {}
}
