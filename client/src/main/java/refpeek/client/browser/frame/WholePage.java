package refpeek.client.browser.frame;

import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.frame.Caption;
import refpeek.client.core.frame.PageInFrame;
import refpeek.client.core.text.Words;

/** Makes a whole live page fit to be read in a small frame. */
public final class WholePage {
  private static final int ROOM_ABOVE_TARGET = 12;

  private WholePage() {}

  /** Marks the page as framed, hides what surrounds its content and scrolls to its target. */
  public static void present(HTMLDocument document, Cleanup cleanup) {
    document.getDocumentElement().getClassList().add("sp-iframe-document");
    if (document.getBody() == null) {
      return;
    }
    PageInFrame page = pageOf(document);
    if (page.isolateContent()) {
      FrameTheme.paint(document);
    }
    Node found = page.target();
    if (found != null) {
      HTMLElement target = DomNode.element(found);
      page.unfoldTarget();
      scrollTo(target);
      // Late images and fonts move the target. Follow it, until the reader takes over.
      Cleanup following = cleanup.part();
      Window window = Documents.window(document);
      following.listen(document, "load", event -> scrollTo(target));
      following.listen(window, "pageshow", event -> scrollTo(target));
      following.runOnInput(window);
    }
  }

  /** Returns what to call the page's target. */
  public static Caption caption(HTMLDocument document) {
    PageInFrame page = document.getBody() == null ? null : pageOf(document);
    return Caption.of(
        page == null ? "" : page.title(),
        document.getTitle(),
        Browser.page().getTitle(),
        page == null || page.target() == null,
        BrowserText.TOOLS);
  }

  private static PageInFrame pageOf(HTMLDocument document) {
    return new PageInFrame(
        DomNode.of(document.getBody()), Words.after('#', Documents.url(document)));
  }

  /** Does what scrollIntoView would, but leaves the reading page where it is. */
  private static void scrollTo(HTMLElement target) {
    for (HTMLElement e = Elements.parent(target); e != null; e = Elements.parent(e)) {

      if (Geometry.scrolls(e)) {
        scroll(e, target, Geometry.of(e).top());
      }
    }
    scroll(Documents.scroller(target.getOwnerDocument()), target, 0);
  }

  private static void scroll(HTMLElement scroller, HTMLElement target, double top) {
    Geometry.scrollBy(scroller, 0, Geometry.of(target).top() - top - ROOM_ABOVE_TARGET);
  }
}
