package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Element;
import refpeek.client.placement.Placement;
import refpeek.client.placement.Rect;
import refpeek.client.placement.Spot;

/** Where one window is on the screen, and how the reader moves and sizes it. */
final class Position {
  /** Where the link is, or null while it is out of view. */
  @Nullable Spot spot;

  boolean isSheet;
  boolean isInView;

  private final Element window;
  private final Placement placement;
  private @Nullable Spot lastSpot;
  private Rect rect = new Rect(0, 0, 0, 0);
  private double pointerDistance;

  Position(Element window, Settings settings) {
    this.window = window;
    placement =
        new Placement(
            settings.number("previewWidth"),
            settings.number("previewHeight"),
            settings.number("offsetX"),
            settings.number("offsetY"));
  }

  /** Places the window for its link's spot, and for the height that its content needs, if any. */
  void update(@Nullable Spot now, double height) {
    Rect viewport = Geometry.viewport(Browser.document());
    spot = now;
    lastSpot = now == null ? lastSpot : now;
    isSheet = Placement.isNarrow(viewport);
    isInView = now != null || isSheet || placement.isPinned();
    window.getClassList().toggle("sp-sheet", isSheet);
    placement.fit(height);
    if (isInView) {
      rect = isSheet ? placement.sheet(viewport) : placement.place(spotOrCorner(), viewport);
      Geometry.put(window, rect);
    }
  }

  Rect rect() {
    return rect;
  }

  void pin(@Nullable Rect at) {
    placement.pin(at);
  }

  void resize(Rect from, int edges, double x, double y) {
    if (isSheet) {
      placement.grow(from, 0, -y);
    } else {
      placement.resize(from, edges, x, y, spotOrCorner());
    }
  }

  void grow(double x, double y) {
    placement.grow(rect, isSheet ? 0 : x, y);
  }

  /** Notes where the pointer is, and says whether that is nearer than it was. */
  boolean isApproachedAt(double x, double y) {
    double before = pointerDistance;
    pointerDistance = rect.distanceTo(x, y);
    return pointerDistance < before;
  }

  private Spot spotOrCorner() {
    return lastSpot == null ? new Spot(rect, rect, false) : lastSpot;
  }
}
