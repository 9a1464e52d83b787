package refpeek.client.ui;

import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.excerpt.CrossReferences;
import refpeek.client.excerpt.Node;

/** Decides which links of a document get a peek. */
final class Links {
  private final Settings settings;
  private final String unselector;

  Links(Settings settings) {
    this.settings = settings;
    unselector =
        CrossReferences.unselector(new DomNode(Browser.document()), settings.text("unselector"));
  }

  /** Whether the link gets a peek, given the main content of its document. */
  boolean selects(Element link, Element main) {
    Url url = Urls.of(link);
    if (url == null || link.closest(".sp-layer") != null) {
      return false;
    }
    Node node = new DomNode(link);
    Element choice = link.closest("[data-peek=on],[data-peek=off]");
    if (choice != null) {
      return choice.matches("[data-peek=on]")
          && (choice == link || CrossReferences.isTextLink(node));
    }

    if (!unselector.isEmpty() && link.matches(unselector)) {
      return false;
    }
    String selector = settings.text("selector");
    if (!selector.isEmpty() && link.matches(selector)) {
      return true;
    }
    return ((selector.isEmpty() && Urls.isOwn(url)) || settings.origins.include(url))
        && main.contains(link)
        && CrossReferences.isPagePath(node, url.getPathname())
        && CrossReferences.isCrossReference(node)
        && !isTile(link);
  }

  /** In a row or grid of links, an icon would take a cell of its own. */
  private static boolean isTile(Element link) {
    // Asking for a style is slow, so the markup has to give a reason first.
    return link.matches("div>a:not(:only-of-type)")
        && Regex.finds("^(block|flex|grid)", Dom.computed(link, "display"));
  }
}
