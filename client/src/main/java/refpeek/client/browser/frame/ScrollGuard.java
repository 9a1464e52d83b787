package refpeek.client.browser.frame;

import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.dom.Styles;
import refpeek.client.browser.dom.Viewports;
import refpeek.client.core.placement.Rect;

/** Keeps the reading page still, since browsers pass a frame's scroll to its fragment on to it. */
final class ScrollGuard {
  /** The scroll can come in a task just after the load event. */
  private static final int AFTER_LOAD = 100;

  private ScrollGuard() {}

  /** Undoes the reading page's scrolling until the frame has loaded or the reader takes over. */
  static void hold(HTMLIFrameElement frame, Cleanup cleanup) {
    Cleanup holding = cleanup.part();
    if (Browser.isWebKit()) {
      undoScrolling(frame, holding);
    } else {
      undoPanning(frame, holding);
    }
    holding.listen(frame, "load", event -> holding.after(AFTER_LOAD, holding::run));
    holding.runOnInput(Window.current());
  }

  /** WebKit scrolls the page, and repeats that with each later layout of the frame. */
  private static void undoScrolling(HTMLIFrameElement frame, Cleanup holding) {
    HTMLElement page = Documents.scroller(Browser.page());
    int left = page.getScrollLeft();
    int top = page.getScrollTop();
    holding.add(() -> endRepeats(frame));
    holding.listen(
        Window.current(),
        "scroll",
        event -> Geometry.scrollBy(page, left - page.getScrollLeft(), top - page.getScrollTop()));
  }

  /** Chromium pans a screen that is zoomed in. */
  private static void undoPanning(HTMLIFrameElement frame, Cleanup holding) {
    JsValue screen = Viewports.visualOf(Browser.page());
    Rect[] place = {Viewports.withinLayout(Browser.page())};
    holding.listenIfSupported(
        screen,
        "scroll",
        () -> {
          // Another site's page cannot pan the screen, so this is the reader.
          if (frame.getContentDocument() != null) {
            panTo(place[0]);
          }
        });
    // A screen that is turned shows another part of the page.
    holding.listenIfSupported(
        screen, "resize", () -> place[0] = Viewports.withinLayout(Browser.page()));
    // The reader can also pan from inside a window, where the reading page hears no input.
    Elements.forEach(
        Browser.page(),
        ".sp-modal iframe",
        shown ->
            Browser.attempt(
                () -> holding.runOnInput(((HTMLIFrameElement) shown).getContentWindow())));
  }

  /** A script can pan the visual viewport only by scrolling a fixed box into view. */
  private static void panTo(Rect place) {
    HTMLElement box = Browser.page().createElement("div");
    box.getStyle().setCssText("all:initial;position:fixed");
    Styles.place(box, place);
    Browser.page().getDocumentElement().appendChild(box);
    Geometry.scrollToMiddle(box);
    box.delete();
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
