package refpeek.client.browser.frame;

import org.teavm.jso.dom.css.CSSStyleDeclaration;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLLinkElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Sheets;
import refpeek.client.browser.dom.Styles;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.frame.ExcerptLayout;
import refpeek.client.core.frame.ThemeMarks;
import refpeek.client.core.text.Address;

/** Gives a frame the reading page's light or dark state, and its own content's background. */
public final class FrameTheme {
  private static final String SHEET = "link[rel~=stylesheet]";

  private FrameTheme() {}

  /**
   * Returns a text that changes whenever the theme of the reading page with this content may have.
   */
  public static String fingerprint(HTMLElement main) {
    HTMLDocument page = Browser.page();
    return Elements.tagOf(page.getDocumentElement())
        + Elements.tagOf(Documents.body(page))
        + Styles.backdrop(main)
        + Styles.computed(main, "color");
  }

  public static void follow(HTMLDocument frame) {
    HTMLDocument page = Browser.page();
    mirror(page.getDocumentElement(), frame.getDocumentElement());
    mirror(Documents.body(page), Documents.body(frame));
    Address base = Address.ofPage(Documents.baseUrl(frame));
    if (base != null && base.hasOriginOf(Browser.pageAddress())) {
      ThemeMarks.mirrorAllClasses(
          DomNode.of(page.getDocumentElement()), DomNode.of(frame.getDocumentElement()));
    }
    // Some themes switch by turning a style sheet on or off.
    Elements.forEach(
        page,
        SHEET,
        original -> Elements.forEach(frame, SHEET, copy -> mirrorSheet(original, copy)));
    paint(frame);
  }

  /** The boxes around the content are gone, so the frame's canvas takes over their colour. */
  static void paint(HTMLDocument frame) {
    CSSStyleDeclaration root = frame.getDocumentElement().getStyle();
    CSSStyleDeclaration body = Documents.body(frame).getStyle();
    root.removeProperty("background");
    body.removeProperty("background");
    String colour = Styles.backdrop(groundOf(frame));
    root.setProperty("background", colour.isEmpty() ? "Canvas" : colour, "important");
    body.setProperty("background", "none", "important");
  }

  private static HTMLElement groundOf(HTMLDocument frame) {
    Node body = DomNode.bodyOf(frame);
    return body.is("[data-sp=shell]")
        ? DomNode.element(ExcerptLayout.groundOf(body))
        : DomNode.mainContent(frame);
  }

  private static void mirror(HTMLElement from, HTMLElement to) {
    ThemeMarks.mirror(DomNode.of(from), DomNode.of(to));
    to.getStyle().setProperty("color-scheme", from.getStyle().getPropertyValue("color-scheme"));
  }

  private static void mirrorSheet(HTMLElement original, HTMLElement copy) {
    if (((HTMLLinkElement) original).getHref().equals(((HTMLLinkElement) copy).getHref())) {
      Sheets.mirrorDisabled(original, copy);
      ThemeMarks.mirrorAttribute("media", DomNode.of(original), DomNode.of(copy));
    }
  }
}
