package refpeek.client.ui;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;

/** Follows a press through its drag. */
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

  void begin(Event press, Handler handler) {
    if (press.getButton() != 0) {
      return;
    }
    Element handle = press.getTarget();
    drag.run();
    hasMoved = false;
    // Captured, the pointer stays ours over frames, and its last click cannot hit the overlay.
    Browser.succeeds(() -> handle.setPointerCapture(press.getPointerId()));
    drag.listen(
        handle,
        "pointermove",
        move -> {
          double x = move.getClientX() - press.getClientX();
          double y = move.getClientY() - press.getClientY();
          hasMoved |= Math.abs(x) + Math.abs(y) > SLACK;
          if (hasMoved) {
            handler.drag(x, y);
          }
        });
    drag.listen(
        Browser.document(),
        "click",
        click -> {
          if (hasMoved) {
            click.preventDefault();
            click.stopPropagation();
          }
        });
    drag.listen(handle, "lostpointercapture", event -> drag.after(0, drag::run));
  }
}
