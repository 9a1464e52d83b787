package refpeek.client.browser.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Finds dialogs and fullscreen elements, outside which everything is inert. */
public final class Modals {
  private static final String DIALOG = "dialog,[aria-modal=true]";

  private Modals() {}

  /**
   * Returns the element that our UI must be inside to be usable beside this link, or null if the
   * link is in no dialog or fullscreen element.
   */
  public static @Nullable HTMLElement around(HTMLElement link) {
    HTMLElement fullscreen = JsValue.of(link.getOwnerDocument()).get("fullscreenElement").asNode();
    HTMLElement styled = null;
    for (HTMLElement e = Elements.renderedParent(link);
        e != null && !Elements.is(e, "body");
        e = Elements.renderedParent(e)) {
      // Our styles do not reach into a component's own dialog, so use the slotted element.
      HTMLElement root = Elements.rootOf(e);
      if (Elements.isSame(root, Elements.rootOf(link))
          || Elements.isSame(root, link.getOwnerDocument())) {
        styled = e;
      }
      if (Elements.is(e, DIALOG) || Elements.isSame(e, fullscreen)) {
        return styled == null ? Elements.parent(link) : styled;
      }
    }
    return null;
  }
}
