package refpeek.client.browser.frame;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Events;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.core.frame.ScrollKeys;

/** Scrolls a frame by keys, so that they never go on to scroll the page around it. */
public final class FrameScrolling {
  private FrameScrolling() {}

  /** Handles the scroll keys that the frame's own page ignores, until the cleanup runs. */
  public static void keepKeys(HTMLDocument frame, Cleanup cleanup) {
    cleanup.listenLast(
        Documents.window(frame),
        "keydown",
        (KeyboardEvent key) -> scrollByKey(key, Events.closest(key, "*")));
  }

  /** If this is a scroll key, consumes it and scrolls the element or an ancestor. */
  public static void scrollByKey(KeyboardEvent key, @Nullable HTMLElement content) {
    HTMLElement focused = Events.closest(key, "*");
    if (focused == null || Events.isPrevented(key)) {
      return;
    }
    int height =
        content == null ? 0 : Documents.scroller(content.getOwnerDocument()).getClientHeight();
    ScrollKeys.Step step =
        ScrollKeys.stepOf(
            Events.key(key),
            key.isShiftKey(),
            Events.hasCommandKey(key),
            DomNode.of(focused),
            height);
    if (step == null) {
      return;
    }
    Events.consume(key);
    HTMLElement scroller =
        content == null ? null : Geometry.scrollerFor(content, step.x(), step.y());
    if (scroller != null) {
      Geometry.scrollBy(scroller, step.x(), step.y());
    }
  }
}
