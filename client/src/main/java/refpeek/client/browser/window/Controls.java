package refpeek.client.browser.window;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Events;
import refpeek.client.browser.page.Glyph;
import refpeek.client.core.options.Label;
import refpeek.client.core.peek.Peek;
import refpeek.client.core.placement.Grip;
import refpeek.client.core.placement.Rect;
import refpeek.client.core.placement.WindowPosition;

/** The parts by which the reader pins, moves, resizes and closes a window. */
final class Controls {
  private static final int KEY_STEP = 20;

  /** What a click on the corner adds, and the next one takes away: resizing with no drag. */
  private static final int CLICK_STEP = 200;

  private final Peek peek;
  private final WindowPosition position;
  private final WindowElements elements;
  private final Dragging dragging;
  private final @Nullable HTMLElement backButton;
  private final HTMLElement pinButton;
  private final HTMLElement corner;
  private boolean isEnlarged;

  Controls(Peek peek, WindowElements elements, Cleanup cleanup) {
    this.peek = peek;
    this.elements = elements;
    position = peek.position();
    dragging = new Dragging(cleanup);
    backButton = peek.parent() == null ? null : addBackButton();
    pinButton = elements.addButton("sp-pin", Glyph.PIN, Label.PIN, this::togglePin);
    Elements.setFlag(pinButton, "aria-pressed", false);
    elements.addButton("sp-close", Glyph.CLOSE, Label.CLOSE, peek::dismissByButton);
    corner = elements.addButton("", Glyph.GRIP, Label.RESIZE, this::toggleSize);
    for (Grip grip : Grip.values()) {
      addGrip(grip, grip == Grip.BOTTOM_RIGHT ? corner : Browser.page().createElement("div"));
    }
    elements.bar().addEventListener("dragstart", event -> event.preventDefault());
    elements.bar().addEventListener("pointerdown", (MouseEvent press) -> pressBar(press));
    elements.root().addEventListener("keydown", (KeyboardEvent key) -> onKey(key));
  }

  void showPinned(boolean isPinned) {
    Elements.setFlag(pinButton, "aria-pressed", isPinned);
  }

  private HTMLElement addBackButton() {
    HTMLElement button = elements.addButton("sp-back", Glyph.BACK, Label.BACK, peek::dismiss);
    elements.bar().insertBefore(button, elements.title());
    return button;
  }

  private void addGrip(Grip grip, HTMLElement element) {
    element.setClassName("sp-grip");
    Elements.setClass(element, "sp-w", grip.movesLeft());
    Elements.setClass(element, "sp-e", grip.movesRight());
    Elements.setClass(element, "sp-n", grip.movesTop());
    Elements.setClass(element, "sp-s", grip.movesBottom());
    element.addEventListener(
        "pointerdown",
        (MouseEvent press) -> {
          Rect from = position.rect();
          dragging.begin(press, (x, y) -> position.resize(from, grip, x, y));
        });
    elements.root().appendChild(element);
  }

  private void pressBar(MouseEvent press) {
    if (Events.closest(press, "button,select") == null && !position.isSheet()) {
      Rect from = position.rect();
      dragging.begin(press, (x, y) -> peek.pin(from.moved(x, y)));
    }
  }

  private void togglePin() {
    if (peek.isPinned()) {
      peek.unpin();
    } else {
      peek.pin(position.rect());
    }
  }

  private void toggleSize() {
    isEnlarged = !isEnlarged;
    int step = isEnlarged ? CLICK_STEP : -CLICK_STEP;
    position.grow(step, step);
  }

  private void onKey(KeyboardEvent key) {
    boolean isTaken =
        switch (Events.key(key)) {
          case "Tab" -> tabPastEnd(key);
          case "ArrowLeft" -> nudge(key, -KEY_STEP, 0);
          case "ArrowRight" -> nudge(key, KEY_STEP, 0);
          case "ArrowUp" -> nudge(key, 0, -KEY_STEP);
          case "ArrowDown" -> nudge(key, 0, KEY_STEP);
          default -> false;
        };
    if (isTaken) {
      key.preventDefault();
    }
  }

  /**
   * Resizes or moves the window if the corner or the pin has the focus, and says whether it did.
   */
  private boolean nudge(Event key, int x, int y) {
    if (Elements.isSame(key.getTarget(), corner)) {
      // A sheet has this handle at its top.
      position.grow(x, position.isSheet() ? -y : y);
      return true;
    }
    if (Elements.isSame(key.getTarget(), pinButton)) {
      peek.pin(position.rect().moved(x, y));
      return true;
    }
    return false;
  }

  /** Places the focus where Tab would take it out of the window, and says whether it did. */
  private boolean tabPastEnd(KeyboardEvent key) {
    // Only a sheet shows the back button.
    HTMLElement first = position.isSheet() && backButton != null ? backButton : elements.title();
    boolean isAtEnd =
        key.isShiftKey()
            ? Elements.isSame(key.getTarget(), first)
                || Elements.isSame(key.getTarget(), elements.root())
            : Elements.isSame(key.getTarget(), corner);
    if (isAtEnd && peek.isModal()) {
      // The page is covered, so the focus goes round.
      Elements.focusInPlace(key.isShiftKey() ? corner : first);
      return true;
    }
    if (isAtEnd && peek.anchor().spot() != null) {
      peek.anchor().focus();
      return true;
    }
    return false;
  }
}
