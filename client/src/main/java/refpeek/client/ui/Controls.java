package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.dom.Listener;
import refpeek.client.placement.Placement;
import refpeek.client.placement.Rect;

/** The parts of a window that the reader works it with: its buttons, its title bar, its edges. */
final class Controls {
  private static final int KEY_STEP = 20;

  /** What a click on the corner adds, and the next one takes away: resizing with no drag. */
  private static final int CLICK_STEP = 200;

  private final Peek peek;
  private final Element pinButton;
  private final Element corner;
  private final Dragging dragging;
  private @Nullable Element backButton;
  private boolean isEnlarged;

  Controls(Peek peek, PeekStack stack, Cleanup cleanup) {
    this.peek = peek;
    PeekWindow window = peek.window;
    HoverChoice hover = stack.hover;
    if (peek.parent != null) {
      backButton = window.addButton("sp-back", Glyphs.BACK, "back", event -> peek.dismiss());
      window.bar.insertBefore(backButton, window.title);
    }
    if (hover.isOffered()) {
      Listener toggle =
          event -> {
            hover.toggle();
            Dom.setFlag(event.getCurrentTarget(), "aria-pressed", hover.isOn());
            stack.refreshIcons();
          };
      Dom.setFlag(
          window.addButton("sp-hover", Glyphs.POINTER, "hover", toggle),
          "aria-pressed",
          hover.isOn());
    }
    pinButton =
        window.addButton(
            "sp-pin", Glyphs.PIN, "pin", event -> pin(peek.isPinned ? null : peek.position.rect()));
    Dom.setFlag(pinButton, "aria-pressed", false);
    window.addButton("sp-close", Glyphs.CLOSE, "close", event -> peek.closeByButton());

    dragging = new Dragging(cleanup);
    window.bar.addEventListener("dragstart", event -> event.preventDefault());
    window.bar.addEventListener("pointerdown", this::pressBar);
    // Every sum of at most one side and one end, but for the last: that corner is a button.
    for (int edges = 1; edges < Placement.RIGHT + Placement.BOTTOM; edges++) {
      if (edges % 4 != Placement.LEFT + Placement.RIGHT) {
        makeGrip(Dom.append(window.element, "div", ""), edges);
      }
    }
    corner =
        window.element.appendChild(
            window.addButton("", Glyphs.GRIP, "resize", event -> toggleSize()));
    makeGrip(corner, Placement.RIGHT + Placement.BOTTOM);
    window.element.addEventListener("keydown", this::onKey);
    window.element.addEventListener("mouseover", event -> peek.point(null, false, false));
  }

  private void makeGrip(Element grip, int edges) {
    String side =
        (edges & Placement.LEFT) != 0 ? " sp-w" : (edges & Placement.RIGHT) != 0 ? " sp-e" : "";
    String end =
        (edges & Placement.TOP) != 0 ? " sp-n" : (edges & Placement.BOTTOM) != 0 ? " sp-s" : "";
    grip.setClassName("sp-grip" + side + end);
    grip.addEventListener(
        "pointerdown",
        press -> {
          Rect from = peek.position.rect();
          dragging.begin(press, (x, y) -> peek.position.resize(from, edges, x, y));
        });
  }

  private void pressBar(Event press) {
    if (Dom.closest(press, "button,select") == null && !peek.position.isSheet) {
      Rect from = peek.position.rect();
      dragging.begin(press, (x, y) -> pin(from.moved(x, y)));
    }
  }

  private void pin(@Nullable Rect at) {
    peek.pin(at);
    Dom.setFlag(pinButton, "aria-pressed", at != null);
  }

  private void toggleSize() {
    isEnlarged = !isEnlarged;
    int step = isEnlarged ? CLICK_STEP : -CLICK_STEP;
    peek.position.grow(step, step);
  }

  private void onKey(Event key) {
    if (key.getKey().equals("Tab") ? tabPastEnd(key) : moveOrScroll(key)) {
      key.preventDefault();
    }
  }

  /** Resizes, moves or scrolls, by what has the focus, and says whether it took the key. */
  private boolean moveOrScroll(Event key) {
    String name = key.getKey();
    Element target = key.getTarget();
    int x = name.equals("ArrowRight") ? KEY_STEP : name.equals("ArrowLeft") ? -KEY_STEP : 0;
    int y = name.equals("ArrowDown") ? KEY_STEP : name.equals("ArrowUp") ? -KEY_STEP : 0;
    if (x != y && target == corner) {
      // A sheet has this handle at its top.
      peek.position.grow(x, peek.position.isSheet ? -y : y);
      return true;
    }
    if (x != y && target == pinButton) {
      pin(peek.position.rect().moved(x, y));
      return true;
    }
    return target == peek.window.element
        && !key.isAltKey()
        && peek.content.scrollBy(name, key.isShiftKey());
  }

  /** Places the focus where Tab would take it out of the window, and says whether it did. */
  private boolean tabPastEnd(Event key) {
    Element target = key.getTarget();
    // Only a sheet shows the back button.
    Element first = peek.position.isSheet && backButton != null ? backButton : peek.window.title;
    if (key.isShiftKey() ? target != first && target != peek.window.element : target != corner) {
      return false;
    }
    if (peek.isModal) {
      // The page is covered, so the focus goes round.
      (target == corner ? first : corner).focusInPlace();
    } else if (peek.anchor.spot() == null) {
      return false;
    } else {
      peek.anchor.focus();
    }
    return true;
  }
}
