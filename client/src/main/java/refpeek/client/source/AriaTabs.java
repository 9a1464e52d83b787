package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Event;

/** Works an excerpt's tabs where their page would use a script. Radio-button tabs need none. */
final class AriaTabs {
  private AriaTabs() {}

  static void enable(Document document, Cleanup cleanup) {
    cleanup.listen(document, "click", AriaTabs::select);
    // Arrow keys are the script's work too; so each tab takes the focus, and that selects it.
    cleanup.listen(document, "focusin", AriaTabs::select);
    Dom.forEach(document, "[role=tab]", tab -> tab.setAttribute("tabindex", "0"));
  }

  private static void select(Event event) {
    Element chosen = Dom.closest(event, "[role=tab]");
    Element list = Dom.closest(event, "[role=tablist]");
    if (chosen == null || list == null) {
      return;
    }
    event.preventDefault();
    Element current = list.querySelector("[aria-selected=true]");
    Element shown = null;
    Element wanted = null;
    Element panel = firstPanel(list);
    Elements tabs = list.querySelectorAll("[role=tab]");
    for (int i = 0; i < tabs.getLength(); i++) {
      Element tab = tabs.get(i);
      Dom.setFlag(tab, "aria-selected", tab == chosen);
      if (panel != null) {
        panel.setHidden(tab != chosen);
        shown = tab == current ? panel : shown;
        wanted = tab == chosen ? panel : wanted;
        panel = panel.getNextElementSibling();
      }
    }
    swapLooks(current, chosen);
    swapLooks(shown, wanted);
  }

  /** The list may have boxes of its own around it. */
  private static @Nullable Element firstPanel(@Nullable Element around) {
    Element panel = around == null ? null : around.querySelector("[role=tabpanel]");
    return around == null || panel != null ? panel : firstPanel(around.getParentElement());
  }

  /** Whatever marks the selected tab and its panel moves with the selection. */
  private static void swapLooks(@Nullable Element one, @Nullable Element other) {
    if (one != null && other != null) {
      swap("class", one, other);
      swap("style", one, other);
    }
  }

  private static void swap(String attribute, Element one, Element other) {
    String value = one.attribute(attribute);
    String otherValue = other.attribute(attribute);
    // Even an empty style attribute is reported under a strict content security policy.
    if (!value.equals(otherValue)) {
      one.setAttribute(attribute, otherValue);
      other.setAttribute(attribute, value);
    }
  }
}
