package refpeek.client.source;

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
    Element set = list == null ? null : list.getParentElement();
    if (chosen == null || list == null || set == null) {
      return;
    }
    event.preventDefault();
    Elements tabs = list.querySelectorAll("[role=tab]");
    Element current = list.querySelector("[aria-selected=true]");
    if (current != null) {
      // Whatever classes mark the selected tab move with the selection.
      String classes = current.attribute("class");
      current.setClassName(chosen.attribute("class"));
      chosen.setClassName(classes);
    }
    Element panel = set.querySelector("[role=tabpanel]");
    for (int i = 0; i < tabs.getLength(); i++) {
      boolean isChosen = tabs.get(i) == chosen;
      Dom.setFlag(tabs.get(i), "aria-selected", isChosen);
      if (panel != null) {
        panel.setHidden(!isChosen);
        panel = panel.getNextElementSibling();
      }
    }
  }
}
