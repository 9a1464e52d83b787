package refpeek.server.excerpt;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/**
 * A list of selectors, sorted by the name of the element that each can match. The rules' lists are
 * long, and jsoup would try every entry on every element.
 */
final class CompiledSelector {
  private static final Map<String, CompiledSelector> KNOWN = new ConcurrentHashMap<>();

  /** Brackets, in which a comma or a space divides nothing. */
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\[\\]()]*\\]|\\([^()]*\\)");

  /** One entry, with its brackets blanked out. The group is the name in its last step, if any. */
  private static final Pattern ENTRY =
      Pattern.compile("(?:[^,]*[ >+~])?([a-z][a-z\\d-]*(?=[.#:@,]|$))?[^ >+~,]*");

  private record Entry(String name, String selector) {}

  private final Map<String, Evaluator> byName = new HashMap<>();
  private final @Nullable Evaluator forOtherNames;

  private CompiledSelector(String selector) {
    // Throws for a malformed list, as a browser does.
    Evaluator whole = Selector.evaluatorOf(selector);
    List<Entry> entries = entriesOf(selector);
    for (Entry entry : entries) {
      if (!entry.name().isEmpty()) {
        byName.computeIfAbsent(entry.name(), name -> evaluatorFor(name, entries));
      }
    }
    forOtherNames = entries.isEmpty() ? whole : evaluatorFor("", entries);
  }

  static CompiledSelector of(String selector) {
    CompiledSelector known = KNOWN.get(selector);
    return known != null ? known : KNOWN.computeIfAbsent(selector, CompiledSelector::new);
  }

  boolean matches(Element root, Element element) {
    Evaluator evaluator = byName.getOrDefault(element.normalName(), forOtherNames);
    return evaluator != null && evaluator.matches(root, element);
  }

  /** Returns none for a list that is too intricate to take apart; a page's script may have one. */
  private static List<Entry> entriesOf(String selector) {
    String outline =
        BRACKETS.matcher(selector).replaceAll(part -> "@".repeat(part.group().length()));
    List<Entry> entries = new ArrayList<>();
    if (!outline.matches("[\\w@.#:*>+~, -]+") || selector.contains("\\")) {
      return entries;
    }
    int start = 0;
    for (String part : outline.split(",", -1)) {
      Matcher entry = ENTRY.matcher(part);
      if (part.isBlank() || !entry.matches()) {
        return List.of();
      }
      String name = entry.group(1);
      entries.add(
          new Entry(name == null ? "" : name, selector.substring(start, start + part.length())));
      start += part.length() + 1;
    }
    return entries;
  }

  private static @Nullable Evaluator evaluatorFor(String name, List<Entry> entries) {
    String selector =
        entries.stream()
            .filter(entry -> entry.name().isEmpty() || entry.name().equals(name))
            .map(Entry::selector)
            .collect(joining(","));
    return selector.isEmpty() ? null : Selector.evaluatorOf(selector);
  }
}
