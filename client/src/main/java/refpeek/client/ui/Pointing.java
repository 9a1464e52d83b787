package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.dom.Listener;

/** Tells from one document's mouse and focus events which link the reader is attending to. */
final class Pointing {
  /** A pointer that goes further than this along a link is not resting yet. */
  private static final int JITTER = 12;

  private final Document document;
  private final HoverChoice hover;
  private final IconKeeper keeper;
  private final Icons icons;
  private final Host host;
  private final Cleanup hiddenTitle = new Cleanup();
  private @Nullable Event lastMove;
  private @Nullable Event rest;
  private @Nullable Element pointed;
  private boolean isTouch;
  private boolean isPressed;

  Pointing(Document document, HoverChoice hover, IconKeeper keeper, Icons icons, Host host) {
    this.document = document;
    this.hover = hover;
    this.keeper = keeper;
    this.icons = icons;
    this.host = host;
  }

  void listen(Cleanup cleanup) {
    cleanup.add(hiddenTitle::run);
    // After a tap, browsers also send the events of a mouse that never leaves.
    Listener noteDevice = event -> isTouch = event.getPointerType().equals("touch");
    cleanup.listen(document, "pointerdown", noteDevice);
    cleanup.listen(document, "pointermove", noteDevice);
    cleanup.listen(document, "mouseover", this::onMouse);
    cleanup.listen(document, "mousemove", this::onMouse);
    cleanup.listen(document, "mouseout", this::onOut);
    cleanup.listen(document, "mousedown", event -> isPressed = true);
    cleanup.listen(document, "keydown", event -> isPressed = false);
    cleanup.listen(document, "focusin", this::onFocus);
    cleanup.listen(document, "focusout", this::onBlur);
  }

  private void onMouse(Event event) {
    // Browsers also report what scrolls or loads beneath a pointer that is still.
    boolean hasMoved =
        !event.isTrusted()
            || (lastMove == null
                ? event.getType().equals("mousemove")
                : distance(lastMove, event) > 0);
    if (event.getType().equals("mousemove")) {
      lastMove = event;
    }
    if (isTouch) {
      return;
    }
    Element target = Dom.closest(event, "a,.sp-window," + Icons.SELECTOR);
    boolean isDragging = event.getButtons() > 0;
    if (target != pointed
        || (hasMoved
            && target != null
            && (rest == null || isDragging || distance(rest, event) > JITTER))) {
      pointed = target;
      rest = hasMoved ? event : null;
      report(target, false, hasMoved && !isDragging);
    }
    if (hasMoved) {
      host.move(event.getClientX(), event.getClientY());
    }
  }

  private void onOut(Event event) {
    if (event.getRelatedTarget() == null) {
      pointed = null;
      hiddenTitle.run();
      // Out of a frame, the page around it says where to. The frame's word could arrive later.
      if (Dom.closest(event, ".sp-window,.sp-iframe-document") == null) {
        host.point(null, false, false);
      }
    }
  }

  private void onFocus(Event event) {
    report(isPressed ? null : Dom.closest(event, "a," + Icons.SELECTOR), true, true);
  }

  private void onBlur(Event event) {
    if (event.getRelatedTarget() == null && document == Browser.document()) {
      report(null, true, false);
    }
  }

  private void report(@Nullable Element target, boolean byFocus, boolean mayOpen) {
    if (!byFocus) {
      hiddenTitle.run();
    }
    // A window looks after the events inside it.
    if (target != null && target.closest(".sp-window") != null) {
      return;
    }
    boolean isIcon = target != null && target.matches(Icons.SELECTOR);
    Element link = target != null && isIcon ? Icons.linkOf(target) : target;
    LinkAnchor anchor = LinkAnchor.of(link, icons);
    if (anchor != null && !keeper.selects(anchor.link)) {
      anchor = null;
    }
    boolean opens = mayOpen && !isIcon && hover.isOn();
    if (anchor != null && !byFocus && hover.isOn()) {
      hideTitle(anchor.link);
    }
    host.point(anchor, byFocus, opens);
  }

  /** The browser's own tooltip would lie on top of the window. */
  private void hideTitle(Element link) {
    String title = link.attribute("title");
    if (!title.isEmpty()) {
      link.removeAttribute("title");
      hiddenTitle.add(() -> link.setAttribute("title", title));
    }
  }

  private static double distance(Event from, Event to) {
    return Math.abs(from.getClientX() - to.getClientX())
        + Math.abs(from.getClientY() - to.getClientY());
  }
}
