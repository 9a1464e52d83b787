package refpeek.client.rules.links;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refpeek.client.rules.tree.Node;
import refpeek.client.rules.sites.Generators;
import refpeek.client.rules.text.TextTools;

/** Decides which links get a peek, for the script, {@code check} and {@code --prebuild} alike. */
public final class LinkRules {
  /** Why a link gets a peek, if it does. */
  public enum Verdict {
    NO_PEEK,
    /** The site asked for it, by {@code data-peek} or by its selector. */
    CHOSEN,
    /** It looks like a cross-reference. */
    DETECTED
  }

  private final @Nullable Predicate<Node> selector;
  private final @Nullable Predicate<Node> unselector;
  private @Nullable Menus menus;

  /** Takes the two options, with null for one that is empty. See {@link #unselector}. */
  public LinkRules(@Nullable Predicate<Node> selector, @Nullable Predicate<Node> unselector) {
    this.selector = selector;
    this.unselector = unselector;
  }

  /**
   * Returns the CSS selector that the option {@code unselector} stands for. In Sphinx's singlehtml
   * a toctree holds whole pages, whose links are no part of a table of contents.
   */
  public static String unselector(TextTools tools, String option) {
    return tools.replace(
        Generators.TOCTREE_LINKS_PATTERN,
        option,
        "$1:not(" + Generators.LINKS_OF_NESTED_PAGES + ")");
  }

  /**
   * Judges one link.
   *
   * @param path of the address that the link leads to
   * @param isSamePage whether that address is the link's own page
   * @param main the main content of the link's page
   */
  public Verdict judge(Node link, String path, Origins.Reach reach, boolean isSamePage, Node main) {
    if (!link.is("a[href]")) {
      return Verdict.NO_PEEK;
    }
    Node choice = link.closest("[data-peek=on],[data-peek=off]");
    if (choice != null) {
      boolean isOn =
          choice.is("[data-peek=on]")
              && (choice.isSameAs(link) || CrossReferences.isTextLink(link));
      return isOn ? Verdict.CHOSEN : Verdict.NO_PEEK;
    }
    if (PeekAttributes.hasOwnTarget(link)) {
      return Verdict.CHOSEN;
    }
    if (unselector != null && unselector.test(link)) {
      return Verdict.NO_PEEK;
    }
    if (selector != null && selector.test(link)) {
      return Verdict.CHOSEN;
    }
    if (reach == Origins.Reach.CARD) {
      boolean isCited = CrossReferences.isCrossReference(link) || CrossReferences.isThumbnail(link);
      return isCited && main.contains(link) && !menusOf(main).holds(link)
          ? Verdict.DETECTED
          : Verdict.NO_PEEK;
    }
    boolean isCandidate =
        reach == Origins.Reach.LISTED || (reach == Origins.Reach.OWN && selector == null);
    return isCandidate
            && main.contains(link)
            && CrossReferences.isPagePath(PeekAttributes.targetOf(link), path, link)
            && CrossReferences.isCrossReference(link)
            && !Actions.isAction(link, path)
            && !(isSamePage && SelfLinks.isSelfLink(link))
            && !menusOf(main).holds(link)
        ? Verdict.DETECTED
        : Verdict.NO_PEEK;
  }

  /** Whether the links in this element's shadow root count as part of the main content. */
  public static boolean isContentHost(Node host, Node main) {
    return main.contains(host) && !CrossReferences.isInMenu(host);
  }

  /** Drops what is known of the page. Call it when the page has changed. */
  public void forgetPage() {
    menus = null;
  }

  private Menus menusOf(Node main) {
    if (menus == null || !menus.isFor(main)) {
      menus = new Menus(main);
    }
    return menus;
  }
}
