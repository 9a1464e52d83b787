package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Event;
import refpeek.client.dom.Style;
import refpeek.client.placement.Rect;
import refpeek.client.placement.Spot;

/** Holds the windows and the overlay, above the page and outside all that could clip them. */
final class Layer {
  private final Element element = Browser.document().createElement("div");
  private final Element overlay = Browser.document().createElement("div");

  private int topmost;

  Layer(Runnable onOverlayClick) {
    element.setClassName("sp-layer");
    element.setAttribute("popover", "manual");
    overlay.setClassName("sp-overlay");
    overlay.addEventListener("click", event -> onOverlayClick.run());
    overlay.addEventListener("wheel", Layer::scrollBeneath);
  }

  /** Adds a window, and with the first one puts the layer into the page. */
  void add(Element window) {
    element.appendChild(window);
    if (!Dom.isInDocument(element)) {
      // Everything outside a modal dialog is inert.
      Element dialog = Browser.document().querySelector("dialog[open]");
      boolean modal = dialog != null && Dom.computed(dialog, "position").equals("fixed");
      Element parent = dialog != null && modal ? dialog : Browser.document().getBody();
      // Windows are placed in the viewport's pixels, whatever zoom the page gives itself.
      element.getStyle().setZoom(1 / parent.zoom());
      parent.appendChild(element);
      element.showInTopLayer();
    }
  }

  void raise(Element window) {
    window.getStyle().setProperty("z-index", "" + ++topmost);
  }

  void remove() {
    element.remove();
  }

  void hideOverlay() {
    overlay.remove();
  }

  /** Covers the page, but for a hole that leaves the close icon within reach. */
  void showOverlay(@Nullable Spot spot) {
    if (overlay.getParentElement() == null) {
      element.appendChild(overlay);
    }
    Rect hole = spot == null ? new Rect(0, 0, 0, 0) : spot.icon;
    Style style = overlay.getStyle();
    style.setPixels("--l", hole.left);
    style.setPixels("--t", hole.top);
    style.setPixels("--r", hole.right);
    style.setPixels("--b", hole.bottom);
  }

  /** The wheel reaches the viewport by itself, but not a theme's own scrolling column. */
  private static void scrollBeneath(Event wheel) {
    Elements beneath = Browser.document().elementsFromPoint(wheel.getClientX(), wheel.getClientY());
    for (int i = 0; i < beneath.getLength() && !wheel.hasModifier(); i++) {
      Element element = beneath.get(i);
      double before = element.getScrollTop() + element.getScrollLeft();
      if (Dom.scrolls(element)) {
        element.scrollAtOnce(wheel.getDeltaX(), wheel.getDeltaY());
      }
      if (element.getScrollTop() + element.getScrollLeft() != before) {
        wheel.preventDefault();
        return;
      }
    }
  }
}
