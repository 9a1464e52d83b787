package refpeek.client.browser.frame;

import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLLinkElement;
import org.teavm.jso.dom.xml.NodeList;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Sheets;
import refpeek.client.core.excerpt.Pages;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.sites.Libraries;

/** Gives a frame the style sheets of the page that its excerpt came from. */
final class SheetCopies {
  private SheetCopies() {}

  /** Adds the copies. The result comes when all have loaded or failed. */
  static Later<Boolean> add(
      HTMLDocument page, HTMLDocument frame, MarkupCopy copy, Cleanup cleanup) {
    boolean isReadingPage = Elements.isSame(page, Browser.page());
    Later<Boolean> loaded = Later.of(true);
    NodeList<? extends HTMLElement> sheets = page.querySelectorAll(Pages.STYLE_SHEET);
    for (int i = 0; i < sheets.getLength(); i++) {
      HTMLElement original = sheets.item(i);
      if (Pages.isPageStyle(DomNode.of(original))) {
        HTMLElement sheet = copyOf(original, isReadingPage, copy);
        frame.getHead().appendChild(sheet);
        Later<Boolean> next = whenLoaded(sheet, cleanup);
        loaded = loaded.flatMap(done -> next);
      }
    }
    return loaded;
  }

  private static HTMLElement copyOf(HTMLElement original, boolean isReadingPage, MarkupCopy copy) {
    HTMLElement sheet = copy.element(original);
    if (Elements.is(original, "style")) {
      // MathJax and CSS-in-JS add rules that are not in the element's text.
      boolean isScripted =
          isReadingPage && Elements.is(original, ":empty," + Libraries.SCRIPTED_STYLE);
      sheet.setTextContent(isScripted ? Sheets.rulesOf(original) : original.getTextContent());
    } else if (isReadingPage && sheet.hasAttribute("href")) {
      // The frame's base may be another site's.
      sheet.setAttribute("href", ((HTMLLinkElement) original).getHref());
    }
    return sheet;
  }

  private static Later<Boolean> whenLoaded(HTMLElement sheet, Cleanup cleanup) {
    // A sheet from memory is there at once, a frame ahead of its load event.
    if (!Elements.is(sheet, "link[href]:not([disabled])") || Sheets.isLoaded(sheet)) {
      return Later.of(true);
    }
    Later<Boolean> loaded = new Later<>();
    cleanup.listen(sheet, "load", event -> loaded.complete(true));
    cleanup.listen(sheet, "error", event -> loaded.complete(false));
    return loaded;
  }
}
