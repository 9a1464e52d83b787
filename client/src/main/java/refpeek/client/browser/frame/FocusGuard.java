package refpeek.client.browser.frame;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Events;

/** Takes the focus back from a framed page that has stolen it. */
public final class FocusGuard {
  /** Focus that arrives this soon after Tab, in milliseconds, has come by that key. */
  private static final int AFTER_TAB = 300;

  private static boolean isOwnChange;

  private final HTMLElement frame;
  private final Cleanup cleanup;
  private double tabTime = -AFTER_TAB;

  private FocusGuard(HTMLElement frame, Cleanup cleanup) {
    this.frame = frame;
    this.cleanup = cleanup;
  }

  /** Guards until the cleanup runs. The frame is in the reading page or in a peek's own frame. */
  public static void watch(HTMLElement frame, Cleanup cleanup) {
    FocusGuard guard = new FocusGuard(frame, cleanup);
    guard.listenIn(Browser.page());
    if (!Elements.isSame(frame.getOwnerDocument(), Browser.page())) {
      guard.listenIn(frame.getOwnerDocument());
    }
  }

  private void listenIn(HTMLDocument document) {
    Window window = Documents.window(document);
    HTMLElement[] focused = {document.getActiveElement()};
    cleanup.listen(window, "focusin", event -> focused[0] = (HTMLElement) event.getTarget());
    cleanup.listen(window, "pointerdown", event -> focused[0] = Documents.body(document));
    cleanup.listen(
        window,
        "keydown",
        (KeyboardEvent key) ->
            tabTime = Events.key(key).equals("Tab") ? Performance.now() : tabTime);
    cleanup.listen(
        window,
        "blur",
        event -> {
          if (Elements.isSame(event.getTarget(), window) && !isFocusAllowed()) {
            // The frame is not the active element yet while the window is losing the focus.
            cleanup.after(0, () -> takeBack(window, focused[0]));
          }
        });
  }

  /** Runs one of refpeek's own focus changes, which the guard then does not undo. */
  public static void allow(Runnable change) {
    isOwnChange = true;
    change.run();
    isOwnChange = false;
  }

  /**
   * Touches inside a frame cannot be seen from outside, so touch devices allow any focus change.
   */
  private boolean isFocusAllowed() {
    return isOwnChange
        || Performance.now() - tabTime < AFTER_TAB
        || (!frame.hasAttribute("inert")
            && (Elements.is(frame, ":hover") || !Browser.matchesMedia("(hover:hover)")));
  }

  private void takeBack(Window window, @Nullable HTMLElement focused) {
    if (Elements.isSame(frame.getOwnerDocument().getActiveElement(), frame)) {
      frame.blur();
      window.focus();
      if (focused != null) {
        Elements.focusInPlace(focused);
      }
    }
  }
}
