package refpeek.client.browser.page;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Styles;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.links.LinkRules;
import refpeek.client.core.links.Origins;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;
import refpeek.client.core.text.Address;

/** Applies the {@link LinkRules} to one document. */
final class DocumentLinks {
  private final HTMLDocument document;
  private final Origins origins;
  private final LinkRules rules;
  private HTMLElement main;

  DocumentLinks(HTMLDocument document, Setup setup) {
    this.document = document;
    origins = setup.origins();
    Settings settings = setup.settings();
    rules =
        new LinkRules(
            matcher(settings.text(Option.SELECTOR)),
            matcher(LinkRules.unselector(BrowserText.TOOLS, settings.text(Option.UNSELECTOR))));
    main = document.getBody();
  }

  /** Returns the main content as of the last {@link #findMainContent}. */
  HTMLElement mainContent() {
    return main;
  }

  /** Searches the whole document, so it is done once per change and not once per link. */
  void findMainContent() {
    main = DomNode.mainContent(document);
  }

  boolean getsPeek(HTMLElement link) {
    Address address = Elements.addressOf(link);
    if (address == null || Elements.closest(link, ".sp-layer") != null) {
      return false;
    }
    LinkRules.Verdict verdict =
        rules.judge(DomNode.of(link), address.path(), origins.reachOf(address), DomNode.of(main));
    return verdict == LinkRules.Verdict.CHOSEN
        || (verdict == LinkRules.Verdict.DETECTED && !isTile(link));
  }

  /** In a row or grid of links, an icon would take a cell of its own. */
  private static boolean isTile(HTMLElement link) {
    // Asking for a style is slow, so the markup has to give a reason first.
    return Elements.is(link, "div>a:not(:only-of-type)")
        && BrowserText.TOOLS.finds("^(block|flex|grid)", Styles.computed(link, "display"));
  }

  private static @Nullable Predicate<Node> matcher(String selector) {
    return selector.isEmpty() ? null : link -> link.is(selector);
  }
}
