package refpeek.client.browser.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Knows of dialogs and fullscreen elements, outside which everything is inert. */
public final class Modals {
  private static final String DIALOG = "dialog,[aria-modal=true]";

  private Modals() {}

  /** Returns the element in which something has to be to work beside this link; null for any. */
  public static @Nullable HTMLElement around(HTMLElement link) {
    HTMLElement fullscreen = JsValue.of(link.getOwnerDocument()).get("fullscreenElement").asNode();
    HTMLElement styled = null;
    for (HTMLElement e = Elements.renderedParent(link);
        e != null && !Elements.is(e, "body");
        e = Elements.renderedParent(e)) {
      // A component's own dialog is entered through its slot, since our styles are not inside.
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
