package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Sheet;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.excerpt.Titles;

/** Writes an excerpt into a blank frame, with the style sheets of the page that it came from. */
final class ExcerptFrame {
  /** A style sheet or formula script that takes longer is not waited for. */
  private static final int LONGEST_WAIT = 3000;

  private final Load load;
  private final Document document;
  private final Runnable whenReady;
  private final MarkupCopy copy;
  private int pending = 1;

  private ExcerptFrame(Load load, Document document, MarkupCopy copy, Runnable whenReady) {
    this.copy = copy;
    this.load = load;
    this.document = document;
    this.whenReady = whenReady;
  }

  static void show(Load load, Document page, Url url, Element body, boolean isCut) {
    boolean isForeign = !Urls.isOwn(url);
    Element frame = load.blankFrame(isForeign);
    Document document = frame.getContentDocument();
    if (document == null
        || (frame.matches("[srcdoc]") && document.getUrl().equals("about:blank"))) {
      Cleanup once = new Cleanup();
      once.listen(
          frame,
          "load",
          event -> {
            once.run();
            show(load, page, url, body, isCut);
          });
      load.cleanup.add(once::run);
      return;
    }
    // Only the parser can take a frame out of quirks mode. Trusted Types forbid it.
    Browser.succeeds(
        () ->
            document.restart(
                page.getCompatMode().equals("BackCompat") ? "<body>" : "<!doctype html><body>"));
    if (isForeign) {
      Sandbox.forbidScripts(document);
    }
    String title = Titles.of(new DomNode(body));
    // The reading page's title would tell nothing; the link's text stays in that case.
    String name = title.isEmpty() && page != Browser.document() ? page.getTitle() : title;
    Runnable ready =
        () -> {
          if (!load.isAborted) {
            load.receiver.ready(document, name, isCut ? Load.CUT_EXCERPT : Load.EXCERPT);
          }
        };
    MarkupCopy copy = new MarkupCopy(document, isForeign);
    // Only a site that let us fetch its page is known to allow CORS; the Embed API's are not.
    copy.withholdsCookies = isForeign && page != Browser.document() && !frame.matches("[srcdoc]");
    new ExcerptFrame(load, document, copy, ready).write(page, url, body);
  }

  private void write(Document page, Url url, Element body) {
    Element root = document.getDocumentElement();
    Element ownBase = page.querySelector("base[href]");
    Url baseUrl = ownBase == null ? null : Browser.url(ownBase.attribute("href"), url.getHref());
    Element base = Dom.append(document.getHead(), "base", "");
    String address = Urls.withoutFragment(baseUrl == null ? url : baseUrl);
    base.setAttribute("href", address);
    base.setAttribute("target", "_parent");
    if (!document.getBaseUrl().equals(address)) {
      // The site's policy has base-uri 'none'. A base that is refused takes the frame's address.
      Browser.succeeds(() -> document.getDefaultView().replaceAddress(address));
      base.setAttribute("href", address);
    }

    Dom.forEach(page, "link[rel~=stylesheet]:not([rel~=alternate]),style", this::addSheet);
    copy.attributes(page.getDocumentElement(), root);
    copy.attributes(body, document.getBody());
    root.getClassList().add("sp-iframe-document");
    root.setAttribute("data-sp", "shell");
    document.getBody().setAttribute("data-sp", "shell");
    copy.children(body, document.getBody());
    // In so narrow a window code scrolls sideways, which has to work by keyboard too.
    Dom.forEach(document, "pre", code -> code.setAttribute("tabindex", "0"));
    keepParagraphsPlain();
    markEdge(true);
    markEdge(false);
    AriaTabs.enable(document, load.cleanup);

    if (Urls.isOwn(url)) {
      pending++;
      Formulae.typeset(page, document, this::arrive);
    }
    load.cleanup.after(LONGEST_WAIT, () -> finish());
    arrive();
  }

  /** Themes style a page's first paragraph as its lead, which a later section's is not. */
  private void keepParagraphsPlain() {
    Element main = Dom.mainContent(document);
    if (main.querySelector("h1") == null && main.querySelector("h2+p,h3+p,h4+p") != null) {
      Element lead = document.createElement("p");
      lead.setHidden(true);
      main.insertBefore(lead, main.getFirstChild());
    }
  }

  /** Marks the chain of first or of last blocks, whose outer margins would only be empty space. */
  private void markEdge(boolean isFirst) {
    Element element = document.getBody();
    while (element != null && !element.matches("p,pre,table,dt,details,blockquote,.admonition")) {
      element = isFirst ? element.getFirstElementChild() : element.getLastElementChild();
      while (element != null && element.matches(":empty:not(img)")) {
        element = isFirst ? element.getNextElementSibling() : element.getPreviousElementSibling();
      }
      if (element != null) {
        element.setAttribute(isFirst ? "data-sp-first" : "data-sp-last", "");
      }
    }
  }

  private void addSheet(Element original) {
    if (original.closest("noscript,svg") != null) {
      return;
    }
    boolean isLive = original.getOwnerDocument() == Browser.document();
    Element sheet = copy.element(original);
    if (sheet.matches("[href]") && isLive) {
      // The base may be another site's.
      sheet.setAttribute("href", original.getHref());
    }
    if (original.matches("style")) {
      // MathJax and CSS-in-JS add rules that are not in the element's text.
      boolean isScripted = original.matches(":empty,[id^=MJX]") && isLive;
      sheet.setTextContent(isScripted ? original.rulesAsText() : original.getTextContent());
    }
    document.getHead().appendChild(sheet);
    // A sheet from memory is there at once, a frame ahead of its load event.
    if (sheet.matches("link[href]:not([disabled])") && !isComplete(sheet.getSheet())) {
      pending++;
      load.cleanup.listen(sheet, "load", event -> arrive());
      load.cleanup.listen(sheet, "error", event -> arrive());
    }
  }

  private static boolean isComplete(@Nullable Sheet sheet) {
    if (sheet == null || !sheet.isReadable()) {
      return false;
    }
    for (int i = 0; sheet.isImport(i); i++) {
      if (!isComplete(sheet.imported(i))) {
        return false;
      }
    }
    return true;
  }

  private void arrive() {
    if (--pending == 0) {
      whenReady.run();
    }
  }

  private void finish() {
    if (pending > 0) {
      pending = 0;
      whenReady.run();
    }
  }
}
