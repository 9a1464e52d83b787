package refpeek.client.browser.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Sheets;
import refpeek.client.build.Embedded;
import refpeek.client.core.options.Option;
import refpeek.client.core.peek.ReaderActions;

/** A document whose links can be peeked at: the reading page, or the content of a peek. */
public final class PeekableDocument {
  private final Icons icons;
  private final DocumentLinks links;
  private final IconUpdater updater;
  private final HTMLDocument document;
  private final Cleanup cleanup;

  /** Gives the document refpeek's styles and listeners, until the cleanup runs. */
  public PeekableDocument(
      HTMLDocument document, Setup setup, ReaderActions actions, Cleanup cleanup) {
    this.document = document;
    this.cleanup = cleanup;
    IconElements elements = new IconElements(setup.settings());
    FloatingIcon floating = new FloatingIcon(document, elements);
    TightIcons tight = new TightIcons(document);
    icons = new Icons(elements, floating);
    links = new DocumentLinks(document, setup);
    updater =
        new IconUpdater(
            document,
            links,
            new LinkMarker(setup.hover(), links, icons, new IconRoom(document, setup), tight));
    // A bare number is in pixels.
    String height =
        BrowserText.TOOLS.replace("\\d$", setup.settings().text(Option.ICON_HEIGHT), "$&px");
    Sheets.add(document, Embedded.css() + ":where(html){--sp-icon-height:" + height + "}", cleanup);
    floating.listen(cleanup);
    tight.listen(cleanup);
    new PointerInput(document, setup.hover(), links, icons, floating, actions).listen(cleanup);
    new ClickInput(document, setup.hover(), links, icons, actions).listen(cleanup);
  }

  /** Adds the icons, and keeps them up to date from now on. */
  public void showIcons(boolean isPainted) {
    updater.start(isPainted, cleanup);
    CleanCopy.listen(document, cleanup);
  }

  /** Starts to bring all icons up to date, as after the reader has turned hover on or off. */
  public void refreshIcons() {
    updater.refresh();
  }

  /** Brings the icons below the root up to date before it returns. */
  public void scan(HTMLElement root) {
    updater.scan(root);
  }

  /** Moves an anchor from the document that this one replaces to the same link in this one. */
  public void adopt(LinkAnchor anchor, HTMLElement link) {
    anchor.moveTo(link, icons);
  }

  public HTMLElement mainContent() {
    return links.mainContent();
  }

  /** Returns null unless the element is a link to a page. */
  public @Nullable LinkAnchor anchorOf(@Nullable HTMLElement link) {
    return LinkAnchor.of(link, icons);
  }
}
