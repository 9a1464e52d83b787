package refpeek.server.links;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;
import refpeek.client.excerpt.CrossReferences;
import refpeek.client.excerpt.Node;
import refpeek.server.excerpt.ParsedPage;

/** The links of one page, and which of them the browser script would give a peek. */
public final class PageLinks {
  /** A link, and the element that it is written in. */
  public record Use(Link link, Element element) {}

  private final ParsedPage page;
  private final Element main;
  private final @Nullable Link base;
  private final boolean hasSelector;
  private final @Nullable Evaluator selector;
  private final @Nullable Evaluator unselector;

  /** Takes the page's own address, and the two options; "" stands for none. */
  public PageLinks(ParsedPage page, Link address, String selector, String unselector) {
    this.page = page;
    this.main = page.mainContent();
    Element ownBase = page.document().selectFirst("base[href]");
    this.base = ownBase == null ? address : address.resolve(ownBase.attr("href"));
    this.hasSelector = !selector.isEmpty();
    this.selector = compile(selector);
    this.unselector = compile(CrossReferences.unselector(page.node(main), unselector));
  }

  /** Returns the links that name no other site, in the page's order. */
  public List<Use> all() {
    List<Use> uses = new ArrayList<>();
    for (Element element : page.document().select("a[href],area[href]")) {
      Link link = base == null ? null : base.resolve(element.attr("href"));
      if (link != null) {
        uses.add(new Use(link, element));
      }
    }
    return uses;
  }

  /** Whether the link gets a peek. Under a selector that jsoup cannot read, any link may. */
  public boolean getsPeek(Use use) {
    Element element = use.element();
    Node node = page.node(element);
    Node choice = node.closest("[data-peek=on],[data-peek=off]");
    if (choice != null) {
      return choice.is("[data-peek=on]")
          && (choice.isSameAs(node) || CrossReferences.isTextLink(node));
    }
    if (unselector != null && element.is(unselector)) {
      return false;
    }
    if (hasSelector) {
      return selector == null || element.is(selector);
    }
    return element.parents().contains(main)
        && CrossReferences.isPagePath(node, use.link().path())
        && CrossReferences.isCrossReference(node);
  }

  private static @Nullable Evaluator compile(String selector) {
    try {
      // To jsoup, "~=" starts a regular expression.
      return selector.isEmpty() || selector.contains("~=") ? null : Selector.evaluatorOf(selector);
    } catch (Selector.SelectorParseException | IllegalArgumentException unknownToJsoup) {
      return null;
    }
  }
}
