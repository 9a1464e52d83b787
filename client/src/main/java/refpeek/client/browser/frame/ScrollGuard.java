package refpeek.client.browser.frame;

import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Geometry;

/**
 * Keeps the reading page still in WebKit, which passes a frame's scroll to its fragment on to the
 * page around it, and repeats that scroll with each later layout of the frame.
 */
final class ScrollGuard {
  /** The scroll can come in a task just after the load event. */
  private static final int AFTER_LOAD = 100;

  private ScrollGuard() {}

  /** Undoes the reading page's scrolling until the frame has loaded or the reader takes over. */
  static void hold(HTMLIFrameElement frame, Cleanup cleanup) {
    if (!Browser.isWebKit()) {
      return;
    }
    Window window = Window.current();
    HTMLElement page = Documents.scroller(Browser.page());
    int left = page.getScrollLeft();
    int top = page.getScrollTop();
    Cleanup holding = cleanup.part();
    holding.add(() -> endRepeats(frame));
    holding.listen(
        window,
        "scroll",
        event -> Geometry.scrollBy(page, left - page.getScrollLeft(), top - page.getScrollTop()));
    holding.listen(frame, "load", event -> holding.after(AFTER_LOAD, holding::run));
    holding.runOnInput(window);
  }

  /**
   * Any scripted scroll stops WebKit's repeats, even one that cannot move. A scroll by 0 does not.
   */
  private static void endRepeats(HTMLIFrameElement frame) {
    HTMLDocument document = frame.getContentDocument();
    if (document != null && Documents.body(document) != null) {
      Geometry.scrollBy(Documents.scroller(document), -1, 0);
    }
  }
}
