package refpeek.client.ui;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Mutations;
import refpeek.client.dom.Regex;
import refpeek.client.excerpt.Node;

/** Keeps one icon after each selected link of a document, also as the document changes. */
final class IconKeeper {
  /** How many links are looked at in one task, so that a huge page stays responsive. */
  private static final int BATCH = 200;

  private static final String LINKS_AND_ICONS = "a[href]," + Icons.SELECTOR;
  private static final int SETTLE_TIME = 30;
  private static final int HYDRATION_CHECKS = 300;

  /** The main content as of the last change; finding it means searching the whole document. */
  Element main;

  private final Document document;
  private final HoverChoice hover;
  private final Links links;
  private final Icons icons;
  private final Cleanup cleanup;
  private final Cleanup pending = new Cleanup();
  private boolean isDue;
  private boolean isBetweenBatches;
  private int checksLeft = HYDRATION_CHECKS;

  IconKeeper(Document document, HoverChoice hover, Links links, Icons icons, Cleanup cleanup) {
    this.document = document;
    main = document;
    this.hover = hover;
    this.links = links;
    this.icons = icons;
    this.cleanup = cleanup;
  }

  void start() {
    Mutations.Observer observer = Browser.newObserver(this::onChange);
    observer.watchLinks(document);
    cleanup.add(
        () -> {
          observer.disconnect();
          pending.run();
          Dom.removeAll(document, Icons.SELECTOR);
        });
    refresh();
  }

  boolean selects(Element link) {
    return links.selects(link, main);
  }

  /** Takes away the icons that have lost their link, and adds those that are missing. */
  void refresh() {
    pending.run();
    isDue = false;
    isBetweenBatches = false;
    main = Dom.mainContent(document);
    if (checksLeft > 0 && awaitsHydration()) {
      checksLeft--;
      refreshSoon();
      return;
    }
    checksLeft = 0;
    visit(document.querySelectorAll(LINKS_AND_ICONS), 0, BATCH);
  }

  /** Does the same for all of root before it returns. */
  void scan(Element root) {
    Elements found = root.querySelectorAll(LINKS_AND_ICONS);
    main = Dom.mainContent(document);
    visit(found, 0, found.getLength());
  }

  private void visit(Elements found, int start, int end) {
    boolean showsIcons = hover.showsIcons();
    for (int i = start; i < found.getLength(); i++) {
      if (i == end) {
        isBetweenBatches = true;
        pending.run();
        pending.after(0, () -> goOn(found, end));
        return;
      }
      Element element = found.get(i);
      if (element.matches(Icons.SELECTOR)) {
        Element link = Icons.linkOf(element);
        if (showsIcons && link != null && selects(link)) {
          icons.name(element, link);
        } else {
          element.remove();
        }
      } else if (showsIcons && Icons.of(element) == null && selects(element)) {
        icons.add(element);
      }
    }
  }

  private void goOn(Elements found, int start) {
    isBetweenBatches = false;
    visit(found, start, start + BATCH);
    if (isDue) {
      refreshSoon();
    }
  }

  /** React and Vue reject the server's markup if anything was added before they took it over. */
  private boolean awaitsHydration() {
    Element root = main.closest("#app,#root,[id^=__]");
    return root != null
        && document.querySelector("script[src]:not([src*=refpeek]),script[type=module]") != null
        && !Regex.finds("__(vue|reactFiber)", root.ownKeys() + main.ownKeys())
        // Any page may use the first two ids, but only these frameworks leave such comments.
        && (root.matches("[id^=__]") || Regex.finds("<!--[[$ ]?-->", root.getOuterHtml()));
  }

  private void onChange(Mutations mutations) {
    for (int i = 0; i < mutations.getLength() && !isDue; i++) {
      Mutations.Mutation change = mutations.get(i);
      Element target = change.getTarget();
      if (!Dom.is(target, ".sp-layer,.sp-layer *")
          && (Dom.is(target, "a")
              || hasLink(change.getAddedNodes())
              || hasLink(change.getRemovedNodes()))) {
        refreshSoon();
      }
    }
  }

  private static boolean hasLink(Elements nodes) {
    for (int i = 0; i < nodes.getLength(); i++) {
      Node node = new DomNode(nodes.get(i));
      if (!node.is(".sp-layer") && (node.is("a") || node.first("a") != null)) {
        return true;
      }
    }
    return false;
  }

  private void refreshSoon() {
    isDue = true;
    // Starting over each time, a page that keeps changing would never get its last icons.
    if (!isBetweenBatches) {
      pending.run();
      pending.after(SETTLE_TIME, this::refresh);
    }
  }
}
