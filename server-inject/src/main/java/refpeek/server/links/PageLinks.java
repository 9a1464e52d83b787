package refpeek.server.links;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;
import refpeek.client.rules.tree.Node;
import refpeek.client.rules.links.LinkRules;
import refpeek.client.rules.links.Origins;
import refpeek.client.rules.links.PeekAttributes;
import refpeek.client.core.options.Option;
import refpeek.client.rules.text.Words;
import refpeek.client.jvm.ParsedPage;
import refpeek.server.tag.Settings;

/** The links of one page, and which of them the browser script would give a peek. */
public final class PageLinks {
  /** A link, and the element and attribute that it is written in. */
  public record Use(Link link, Element element, String attribute) {
    /** Returns the link as the page has it. */
    public String href() {
      return element.attr(attribute);
    }
  }

  private final ParsedPage page;
  private final Link address;
  private final Node main;
  private final @Nullable Link base;
  private final LinkRules rules;

  /** Takes the page's own address, and the two options; "" stands for none. */
  public PageLinks(ParsedPage page, Link address, String selector, String unselector) {
    this.page = page;
    this.address = address;
    this.main = page.node(page.mainContent());
    Element ownBase = page.document().selectFirst("base[href]");
    this.base = ownBase == null ? address : address.resolve(ownBase.attr("href"));
    // Under a selector that jsoup cannot read, any link may get a peek.
    this.rules =
        new LinkRules(
            matcher(selector, true), matcher(LinkRules.unselector(main, unselector), false));
  }

  /** Goes by the options on the page's tag. The given ones count for what that does not set. */
  public static PageLinks of(ParsedPage page, Link address, Settings settings) {
    Element tag = page.document().selectFirst("script[src*=refpeek]");
    return new PageLinks(
        page,
        address,
        optionOf(tag, Option.SELECTOR, settings),
        optionOf(tag, Option.UNSELECTOR, settings));
  }

  private static String optionOf(@Nullable Element tag, Option option, Settings settings) {
    String attribute = "data-" + option.key();
    return tag != null && tag.hasAttr(attribute) ? tag.attr(attribute) : settings.value(option);
  }

  /** Returns the links that name no other site, in the page's order. */
  public List<Use> all() {
    List<Use> uses = new ArrayList<>();
    for (Element element : page.document().select("a[href],area[href]")) {
      for (String attribute :
          PeekAttributes.hasOwnTarget(page.node(element))
              ? List.of("href", PeekAttributes.HREF)
              : List.of("href")) {
        Link link = base == null ? null : base.resolve(element.attr(attribute));
        if (link != null) {
          uses.add(new Use(link, element, attribute));
        }
      }
    }
    return uses;
  }

  public boolean getsPeek(Use use) {
    if (use.attribute().equals("href") && PeekAttributes.hasOwnTarget(page.node(use.element()))) {
      return false;
    }
    String path = use.link().path();
    // A query may make another page of the same file.
    boolean isSamePage =
        use.link().fileName().equals(address.fileName())
            && !Words.before('#', use.href()).contains("?");
    return rules.judge(page.node(use.element()), path, Origins.Reach.OWN, isSamePage, main)
        != LinkRules.Verdict.NO_PEEK;
  }

  /** The same, with the defaults for what the tag does not set. */
  public static PageLinks of(ParsedPage page, Link address) {
    return of(page, address, Settings.parse(List.of()));
  }

  private static @Nullable Predicate<Node> matcher(String selector, boolean ifUnreadable) {
    if (selector.isEmpty()) {
      return null;
    }
    Evaluator evaluator = compile(selector);
    return link -> evaluator == null ? ifUnreadable : ParsedPage.element(link).is(evaluator);
  }

  private static @Nullable Evaluator compile(String selector) {
    try {
      // To jsoup, "~=" starts a regular expression.
      return selector.contains("~=") ? null : Selector.evaluatorOf(selector);
    } catch (Selector.SelectorParseException | IllegalArgumentException unknownToJsoup) {
      return null;
    }
  }
}
