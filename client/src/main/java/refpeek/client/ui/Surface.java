package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Event;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;

/** One document that the reader sees, with its icons and the few listeners that serve them all. */
final class Surface {
  /** How many links are looked at in one task, so that a huge page stays responsive. */
  private static final int BATCH = 200;

  private final Cleanup cleanup;
  private final Document document;
  private final Host host;
  private final Icons icons;
  private final Links links;

  Surface(Document document, Settings settings, Host host, Cleanup cleanup) {
    this.document = document;
    this.host = host;
    this.cleanup = cleanup;
    icons = new Icons(settings);
    links = new Links(settings);
    Styles.adopt(document, settings, cleanup);
    cleanup.add(() -> Dom.removeAll(document, Icons.SELECTOR));
    cleanup.listen(document, "mouseover", this::onPoint);
    cleanup.listen(document, "focusin", this::onPoint);
    cleanup.listen(
        document,
        "mouseout",
        event -> {
          if (event.getRelatedTarget() == null) {
            host.point(null);
          }
        });
    cleanup.listen(document.getDefaultView(), "click", this::onClick);
    cleanup.listen(document.getDefaultView(), "keydown", this::onKey);
  }

  /** Gives an icon to each selected link in root that has none. */
  void scan(Element root) {
    scan(root.querySelectorAll("a[href]"), 0, Dom.mainContent(document));
  }

  private void scan(Elements found, int start, Element main) {
    for (int i = start; i < found.getLength(); i++) {
      if (i == start + BATCH) {
        cleanup.after(0, () -> scan(found, start + BATCH, main));
        return;
      }
      Element link = found.get(i);
      if (Icons.of(link) == null && links.selects(link, main)) {
        icons.add(link);
      }
    }
  }

  private void onPoint(Event event) {
    Element icon = Dom.closest(event, Icons.SELECTOR);
    Element link = icon == null ? Dom.closest(event, "a") : icon.getPreviousSibling();
    host.point(link == null || Icons.of(link) == null ? null : anchor(link));
  }

  @Nullable LinkAnchor anchor(@Nullable Element link) {
    Url url = link == null || link.getNodeType() != 1 ? null : Urls.of(link);
    return link == null || url == null ? null : new LinkAnchor(link, url, icons);
  }

  private void onClick(Event click) {
    if (Dom.isPlainClick(click)
        && !toggle(click, false)
        && document.getDocumentElement().matches(".sp-iframe-document")) {
      followInReadingPage(click);
    }
  }

  private void onKey(Event key) {
    if (key.getKey().equals("Escape")) {
      if (host.escape()) {
        consume(key);
      }
    } else if (Regex.finds("^(Enter| )$", key.getKey())) {
      toggle(key, true);
    }
  }

  private boolean toggle(Event event, boolean byKeyboard) {
    Element icon = Dom.closest(event, Icons.SELECTOR);
    Anchor anchor = icon == null ? null : anchor(icon.getPreviousSibling());
    if (anchor != null) {
      // The icon may sit in a summary, a label or a row that has its own use for the click.
      consume(event);
      host.toggle(anchor, byKeyboard);
    }
    return anchor != null;
  }

  private void followInReadingPage(Event click) {
    Element link = Dom.closest(click, "a[href]");
    if (link != null
        && Urls.of(link) != null
        && !link.matches(
            "[href='#'],[role=tab],[role=button],[data-toggle],[data-bs-toggle],[target=_blank],[download]")) {
      link.setAttribute("target", "_parent");
      // A framed page's router must not take the click: it would stay in the frame.
      click.stopPropagation();
      host.navigate();
    }
  }

  private static void consume(Event event) {
    event.preventDefault();
    event.stopPropagation();
  }
}
