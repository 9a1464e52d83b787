package refpeek.client.browser.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Events;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.dom.Styles;
import refpeek.client.browser.dom.Viewports;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.peek.IconState;
import refpeek.client.core.peek.Pointer;
import refpeek.client.core.placement.FloatingPlace;
import refpeek.client.core.placement.Rect;

/**
 * The one icon for all links of a document that have none in the text. It appears at the link that
 * the mouse or the focus is on, and is no part of the page's flow.
 */
final class FloatingIcon {
  /** How long it stays after the mouse has left its link, in milliseconds. */
  private static final int LINGER = 400;

  private record OpenPeek(Node link, IconState state) {}

  private final HTMLDocument document;
  private final IconElements elements;
  private final Map<Pointer, Node> pointedLinks = new HashMap<>();
  private final List<OpenPeek> openPeeks = new ArrayList<>();
  private final Cleanup lingering = new Cleanup();
  private @Nullable HTMLElement icon;
  private @Nullable HTMLElement link;

  /** The icon's place, counted from the link's top left corner. */
  private Rect offset = Rect.NONE;

  FloatingIcon(HTMLDocument document, IconElements elements) {
    this.document = document;
    this.elements = elements;
  }

  void listen(Cleanup cleanup) {
    cleanup.add(this::hide);
    cleanup.listen(document, "scroll", event -> follow());
    cleanup.listen(document, "keydown", this::onKey);
  }

  @Nullable HTMLElement link() {
    return link;
  }

  /** Returns the icon if it is at this link, after moving it to where the link is now. */
  @Nullable HTMLElement iconAt(HTMLElement other) {
    if (!Elements.isSame(other, link)) {
      return null;
    }
    follow();
    return icon;
  }

  /**
   * Notes that a pointer is on a link that needs this icon, or on the icon, or with null on
   * neither.
   */
  void point(Pointer pointer, @Nullable HTMLElement pointed, double x, double y) {
    if (pointed == null) {
      pointedLinks.remove(pointer);
      hideSoon();
    } else {
      pointedLinks.put(pointer, DomNode.of(pointed));
      if (!Elements.isSame(pointed, link) || icon == null || !Elements.isLive(icon)) {
        show(pointed, x, y);
      }
    }
  }

  /** Leaves a link that has got an icon of its own while it was pointed at. */
  void leave(HTMLElement owner) {
    if (Elements.isSame(owner, link) && stateOf(DomNode.of(owner)) == IconState.CLOSED) {
      hide();
    }
  }

  void showState(HTMLElement owner, IconState state) {
    Node node = DomNode.of(owner);
    openPeeks.removeIf(open -> open.link().isSameAs(node));
    if (state == IconState.CLOSED) {
      hideSoon();
    } else {
      openPeeks.add(new OpenPeek(node, state));
    }
    if (icon != null && Elements.isSame(owner, link)) {
      elements.showState(icon, state);
    }
  }

  private void show(HTMLElement owner, double x, double y) {
    hide();
    Rect line = Geometry.textLineAt(owner, y);
    boolean rightToLeft = Styles.computed(owner, "direction").equals("rtl");
    Rect place =
        FloatingPlace.choose(
            line,
            x,
            rightToLeft,
            Viewports.visible(document),
            area -> coversNoOtherLink(area, owner));
    Rect box = Geometry.of(owner);
    offset = place.moved(-box.left(), -box.top());

    HTMLElement shown = elements.create(owner);
    shown.getClassList().add("sp-floating");
    shown.setAttribute("tabindex", "-1");
    elements.showState(shown, stateOf(DomNode.of(owner)));
    shown.getStyle().setProperty("--sp-backdrop", Styles.backdrop(owner));
    shown.getStyle().setProperty("color", Styles.computed(owner, "color"));
    // Outside the body it upsets none of the page's selectors. Outside a modal dialog it is inert.
    HTMLElement dialog = Elements.closest(owner, "dialog");
    HTMLElement parent = dialog == null ? document.getDocumentElement() : dialog;
    Styles.setNumber(shown, "zoom", 1 / Geometry.zoom(parent), "");
    parent.appendChild(shown);
    icon = shown;
    link = owner;
    follow();
  }

  private boolean coversNoOtherLink(Rect area, HTMLElement owner) {
    int middle = (int) ((area.top() + area.bottom()) / 2);
    for (double x = area.left() + 2; x < area.right(); x += area.width() / 5) {
      HTMLElement other =
          Elements.closest(document.elementFromPoint((int) x, middle), "a[href],button");
      if (other != null && !Elements.isSame(other, owner)) {
        return false;
      }
    }
    return true;
  }

  private void follow() {
    if (icon != null && link != null) {
      Rect box = Geometry.of(link);
      Styles.place(icon, offset.moved(box.left(), box.top()));
      icon.getStyle().setProperty("visibility", Geometry.isInView(link, box) ? "" : "hidden");
    }
  }

  private IconState stateOf(Node owner) {
    for (OpenPeek open : openPeeks) {
      if (open.link().isSameAs(owner)) {
        return open.state();
      }
    }
    return IconState.CLOSED;
  }

  private void hideSoon() {
    lingering.run();
    if (link != null) {
      Node owner = DomNode.of(link);
      lingering.after(LINGER, () -> hideUnlessNeeded(owner));
    }
  }

  private void hideUnlessNeeded(Node owner) {
    boolean isNeeded =
        stateOf(owner) != IconState.CLOSED
            || pointedLinks.values().stream().anyMatch(owner::isSameAs);
    if (!isNeeded || !Elements.isLive(DomNode.element(owner))) {
      hide();
    }
  }

  private void hide() {
    lingering.run();
    HTMLElement shown = icon;
    icon = null;
    if (shown != null) {
      // With the icon the focus would be lost, and the reader's place in the order of tabs.
      if (link != null && Elements.isSame(document.getActiveElement(), shown)) {
        Elements.focusInPlace(link);
      }
      shown.delete();
    }
    link = null;
  }

  /** Puts the icon right after its link in the order of tabs, as if it stood there. */
  private void onKey(KeyboardEvent key) {
    if (icon == null || link == null || !Events.key(key).equals("Tab")) {
      return;
    }
    if (Elements.isSame(key.getTarget(), link) && !key.isShiftKey()) {
      Elements.focusInPlace(icon);
      key.preventDefault();
    } else if (Elements.isSame(key.getTarget(), icon)) {
      // Going forwards, the browser then moves on from the link.
      Elements.focusInPlace(link);
      if (key.isShiftKey()) {
        key.preventDefault();
      }
    }
  }
}
