package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Urls;

/** One document that the reader sees, with its icons and the few listeners that serve them all. */
final class Surface {
  final IconKeeper keeper;

  private final Document document;

  private final Host host;
  private final Icons icons;

  Surface(Document document, Settings settings, HoverChoice hover, Host host, Cleanup cleanup) {
    this.document = document;
    this.host = host;
    icons = new Icons(settings);

    keeper = new IconKeeper(document, hover, new Links(settings), icons, cleanup);
    Styles.adopt(document, settings, cleanup);
    new Pointing(document, hover, keeper, icons, host).listen(cleanup);
    cleanup.listen(document.getDefaultView(), "click", this::onClick);
    cleanup.listen(document.getDefaultView(), "keydown", this::onKey);
  }

  @Nullable LinkAnchor anchor(@Nullable Element link) {
    return LinkAnchor.of(link, icons);
  }

  private void onClick(Event click) {
    if (Dom.isPlainClick(click) && !toggle(click, iconsLink(click))) {
      follow(click);
    }
  }

  private void onKey(Event key) {
    String name = key.getKey();
    if (name.equals("Escape") && !isInOtherDialog(key) && host.escape()) {
      consume(key);
    } else if (Regex.finds("^(Enter| )$", name)) {
      toggle(key, iconsLink(key));
    } else if (name.equals("ArrowDown") && key.isAltKey()) {
      // The way into a preview where there are no icons.
      Element link = Dom.closest(key, "a");
      toggle(key, link != null && keeper.selects(link) ? link : null);
    }
  }

  /** A dialog that opened over pinned peeks, such as a search box, is the one to close. */
  private static boolean isInOtherDialog(Event key) {
    Element dialog = Dom.closest(key, "dialog[open]");
    return dialog != null && dialog.querySelector(".sp-layer") == null;
  }

  private static @Nullable Element iconsLink(Event event) {
    Element icon = Dom.closest(event, Icons.SELECTOR);
    return icon == null ? null : Icons.linkOf(icon);
  }

  private boolean toggle(Event event, @Nullable Element link) {
    Anchor anchor = anchor(link);
    if (anchor != null) {
      // The icon may sit in a summary, a label or a row that has its own use for the click.
      consume(event);
      host.toggle(anchor);
    }
    return anchor != null;
  }

  private void follow(Event click) {
    Element link = Dom.closest(click, "a[href]");
    if (link == null
        || Urls.of(link) == null
        || link.matches(
            "[href='#'],[role=tab],[role=button],[data-toggle],[data-bs-toggle],[target=_blank],[download]")) {
      return;
    }
    if (link.closest(".sp-iframe-document") != null) {
      // A framed page's router must not take the click: it would stay in the frame. Nor can the
      // browser: Firefox drops a link's navigation when its frame goes away.
      consume(click);
      document.getDefaultView().getParent().getLocation().setHref(link.getHref());
    }
    if (click.isTrusted() || document != Browser.document()) {
      host.navigate();
    }
  }

  private static void consume(Event event) {
    event.preventDefault();
    event.stopPropagation();
  }
}
