package refpeek.client.browser.window;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLOptionElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Elements;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.versions.Edition;
import refpeek.client.core.versions.Switcher;

/** The list in a title bar that shows the same page and anchor in another version or language. */
final class VersionSwitcher {
  private final HTMLSelectElement select =
      (HTMLSelectElement) Elements.create(Browser.page(), "select", "sp-versions");

  /**
   * For each edition's home page, the sequence of list entries that the reader chose to reach it.
   */
  private final Map<String, List<Integer>> waysTo = new HashMap<>();

  private List<Integer> shownWay = List.of();
  private int firstEntry;

  /** Adds the list after the element, unless there is no choice. The callback gets what to show. */
  static @Nullable VersionSwitcher addTo(
      HTMLElement before, Supplier<Switcher> choices, String label, Consumer<Query> onChoice) {
    Switcher start = choices.get();
    if (start.offered().isEmpty()) {
      return null;
    }
    VersionSwitcher list = new VersionSwitcher();
    list.select.setAttribute("aria-label", label);
    for (Edition edition : start.offered()) {
      HTMLOptionElement option = (HTMLOptionElement) Elements.append(list.select, "option", "");
      option.setTextContent(edition.name());
      option.setValue(edition.id());
      option.setSelected(start.isFirstShown(edition));
    }
    list.firstEntry = list.select.getSelectedIndex();
    list.select.addEventListener("change", event -> onChoice.accept(list.choose(choices.get())));
    Elements.insertAfter(before, list.select);
    return list;
  }

  /** Names the edition that is shown, which after a failure is not the one that was chosen. */
  void show(Query query) {
    shownWay = waysTo.getOrDefault(query.editionHome(), List.of());
    select.setSelectedIndex(shownWay.isEmpty() ? firstEntry : shownWay.get(shownWay.size() - 1));
  }

  private Query choose(Switcher switcher) {
    shownWay.forEach(entry -> switcher.choose(switcher.offered().get(entry)));
    Query query = switcher.choose(switcher.offered().get(select.getSelectedIndex()));
    List<Integer> way = new ArrayList<>(shownWay);
    way.add(select.getSelectedIndex());
    waysTo.put(query.editionHome(), way);
    return query.amongEditions(switcher.offered().stream().map(Edition::root).toList());
  }
}
