package refpeek.client.ui;

import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.placement.Placement;
import refpeek.client.placement.Rect;

/** Lets the reader drag a window's edges and corners. */
final class Dragging {
  /** Takes a drag's movement since it began. */
  interface Handler {
    void drag(Rect from, int edges, double x, double y);
  }

  private final Element window;
  private final Handler handler;
  private final Cleanup drag = new Cleanup();

  Dragging(Element window, Handler handler, Cleanup cleanup) {
    this.window = window;
    this.handler = handler;
    cleanup.add(drag::run);
    // Every sum of at most one side and one end: four edges and four corners.
    for (int sum = 1; sum <= Placement.RIGHT + Placement.BOTTOM; sum++) {
      int edges = sum;
      if (edges % 4 != Placement.LEFT + Placement.RIGHT) {
        String side =
            (edges & Placement.LEFT) != 0 ? " sp-w" : (edges & Placement.RIGHT) != 0 ? " sp-e" : "";
        String end =
            (edges & Placement.TOP) != 0 ? " sp-n" : (edges & Placement.BOTTOM) != 0 ? " sp-s" : "";
        Dom.append(window, "div", "sp-grip" + side + end)
            .addEventListener("pointerdown", press -> begin(press, edges), false);
      }
    }
  }

  private void begin(Event press, int edges) {
    if (press.getButton() != 0) {
      return;
    }
    press.preventDefault();
    // Captured, the pointer stays ours over frames, and its last click cannot hit the overlay.
    press.getTarget().setPointerCapture(press.getPointerId());
    Rect from = Geometry.of(window);
    drag.run();
    drag.listen(
        window,
        "pointermove",
        move ->
            handler.drag(
                from,
                edges,
                move.getClientX() - press.getClientX(),
                move.getClientY() - press.getClientY()));
    drag.listen(window, "lostpointercapture", event -> drag.run());
  }
}
