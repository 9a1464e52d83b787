package refpeek.client.browser.page;

import java.util.List;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.NodeList;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.dom.Mutations;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.links.Hydration;
import refpeek.client.core.peek.HoverChoice;

/** Keeps one icon after each link that gets a peek, also as the document changes. */
final class IconUpdater {
  /** How many links are looked at in one task, so that a huge page stays responsive. */
  private static final int BATCH = 200;

  private static final String LINKS_AND_ICONS = "a[href]," + Icons.SELECTOR;

  /** How long to wait for more changes, in milliseconds. */
  private static final int SETTLE_TIME = 30;

  /** How often to wait that long for a framework before going ahead without it. */
  private static final int MOST_HYDRATION_WAITS = 300;

  private final HTMLDocument document;
  private final HoverChoice hover;
  private final DocumentLinks links;
  private final Icons icons;
  private final Cleanup nextTask = new Cleanup();
  private boolean hasChanged;
  private boolean isBetweenBatches;
  private int hydrationWaitsLeft = MOST_HYDRATION_WAITS;

  IconUpdater(HTMLDocument document, HoverChoice hover, DocumentLinks links, Icons icons) {
    this.document = document;
    this.hover = hover;
    this.links = links;
    this.icons = icons;
  }

  /** Adds the icons, and keeps them up to date until the cleanup takes them away. */
  void start(Cleanup cleanup) {
    cleanup.add(() -> Elements.forEach(document, Icons.SELECTOR, icon -> icon.delete()));
    cleanup.add(nextTask::run);
    Mutations.watchLinks(document, cleanup, this::onChange);
    refresh();
  }

  /** Takes away the icons that have lost their link, and adds those that are missing. */
  void refresh() {
    nextTask.run();
    hasChanged = false;
    isBetweenBatches = false;
    links.findMainContent();
    if (hydrationWaitsLeft > 0
        && Hydration.isPending(DomNode.of(links.mainContent()), new DomInspector())) {
      hydrationWaitsLeft--;
      refreshSoon();
      return;
    }
    hydrationWaitsLeft = 0;
    updateBatch(document.querySelectorAll(LINKS_AND_ICONS), 0);
  }

  /** Does the same for all that is below the root, before it returns. */
  void scan(HTMLElement root) {
    links.findMainContent();
    boolean showsIcons = hover.showsIcons();
    Elements.forEach(root, LINKS_AND_ICONS, element -> update(element, showsIcons));
  }

  private void updateBatch(NodeList<? extends HTMLElement> found, int start) {
    boolean showsIcons = hover.showsIcons();
    int end = Math.min(start + BATCH, found.getLength());
    for (int i = start; i < end; i++) {
      update(found.item(i), showsIcons);
    }
    isBetweenBatches = end < found.getLength();
    if (isBetweenBatches) {
      nextTask.run();
      nextTask.after(0, () -> updateBatch(found, end));
    } else if (hasChanged) {
      refreshSoon();
    }
  }

  private void update(HTMLElement linkOrIcon, boolean showsIcons) {
    if (Elements.is(linkOrIcon, Icons.SELECTOR)) {
      HTMLElement link = Icons.linkOf(linkOrIcon);
      if (showsIcons && link != null && links.getsPeek(link)) {
        icons.name(linkOrIcon, link);
      } else {
        linkOrIcon.delete();
      }
    } else if (showsIcons
        && linkOrIcon.getParentNode() != null
        && Icons.of(linkOrIcon) == null
        && links.getsPeek(linkOrIcon)) {
      icons.addAfter(linkOrIcon);
    }
  }

  private void onChange(JSArrayReader<Mutations.Change> changes) {
    for (int i = 0; i < changes.getLength() && !hasChanged; i++) {
      Mutations.Change change = changes.get(i);
      if (!Elements.is(change.getTarget(), ".sp-layer,.sp-layer *")
          && (Elements.is(change.getTarget(), "a")
              || hasLink(change.getAddedNodes())
              || hasLink(change.getRemovedNodes()))) {
        refreshSoon();
      }
    }
  }

  private static boolean hasLink(NodeList<HTMLElement> nodes) {
    for (int i = 0; i < nodes.getLength(); i++) {
      Node node = DomNode.of(nodes.item(i));
      if (!node.is(".sp-layer") && (node.is("a") || node.first("a") != null)) {
        return true;
      }
    }
    return false;
  }

  private void refreshSoon() {
    hasChanged = true;
    // Starting over each time, a page that keeps changing would never get its last icons.
    if (!isBetweenBatches) {
      nextTask.run();
      nextTask.after(SETTLE_TIME, this::refresh);
    }
  }

  private static final class DomInspector implements Hydration.Inspector {
    @Override
    public List<String> propertiesOf(Node element) {
      return JsValue.of(DomNode.element(element)).keys();
    }

    @Override
    public String markupOf(Node element) {
      return DomNode.element(element).getInnerHTML();
    }
  }
}
