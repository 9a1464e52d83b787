package refpeek.client.source;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Window;

/**
 * Keeps the reading page still in WebKit, which passes a frame's scroll to its fragment on to the
 * page around it, and repeats that scroll with each later layout of the frame.
 */
final class ScrollGuard {
  /** The scroll can come in a task just after the load event. */
  private static final int AFTER_LOAD = 100;

  private ScrollGuard() {}

  /** Undoes the reading page's scrolling until the frame has loaded or the reader takes over. */
  static void hold(Load load, Element frame) {
    if (!Browser.isWebKit()) {
      return;
    }
    Window window = Browser.window();
    Element page = Browser.document().getScrollingElement();
    double left = page.getScrollLeft();
    double top = page.getScrollTop();
    Cleanup holding = new Cleanup();
    load.cleanup.add(holding::run);
    holding.add(() -> endRepeats(frame));
    holding.listen(
        window,
        "scroll",
        event -> page.scrollAtOnce(left - page.getScrollLeft(), top - page.getScrollTop()));
    holding.listen(frame, "load", event -> holding.after(AFTER_LOAD, holding::run));
    holding.runOnInput(window);
  }

  /** Any scroll by a script ends them, even one into the edge; one by 0 would be skipped. */
  private static void endRepeats(Element frame) {
    Document document = frame.getContentDocument();
    if (document != null && document.getBody() != null) {
      document.getScrollingElement().scrollAtOnce(-1, 0);
    }
  }
}
