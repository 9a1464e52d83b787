package refpeek.client.browser.window;

import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Events;

/** Follows a press of the mouse or a finger through its drag. */
final class Dragging {
  /** Takes a drag's movement since the press. */
  interface Handler {
    void drag(double x, double y);
  }

  /** A press that moves no further than this is a click. */
  private static final int SLACK = 3;

  private final Cleanup drag = new Cleanup();
  private boolean hasMoved;

  Dragging(Cleanup cleanup) {
    cleanup.add(drag::run);
  }

  void begin(MouseEvent press, Handler handler) {
    if (press.getButton() != MouseEvent.LEFT_BUTTON) {
      return;
    }
    HTMLElement handle = (HTMLElement) press.getTarget();
    drag.run();
    hasMoved = false;
    // Captured, the pointer stays ours over frames, and its last click cannot hit the overlay.
    Browser.attempt(() -> Elements.capturePointer(handle, Events.pointerId(press)));
    drag.listen(
        handle,
        "pointermove",
        (MouseEvent move) -> {
          int x = move.getClientX() - press.getClientX();
          int y = move.getClientY() - press.getClientY();
          hasMoved |= Math.abs(x) + Math.abs(y) > SLACK;
          if (hasMoved) {
            handler.drag(x, y);
          }
        });
    drag.listen(
        Browser.page(),
        "click",
        click -> {
          if (hasMoved) {
            Events.consume(click);
          }
        });
    drag.listen(handle, "lostpointercapture", event -> drag.after(0, drag::run));
  }
}
