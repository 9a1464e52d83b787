package refpeek.server.review;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import refpeek.client.rules.links.Verdict;

/** The links that get no peek: how many for each reason, and the first few addresses. */
final class SkippedLinks {
  static final int MAX_EXAMPLES = 100;
  private static final int LONGEST_TEXT = 80;
  private static final int LONGEST_ADDRESS = 200;

  record Example(String text, String address, String page) {}

  record Group(Verdict verdict, int links, List<Example> examples) {}

  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private final Map<Verdict, Map<String, Example>> examples = new EnumMap<>(Verdict.class);

  synchronized void add(Verdict verdict, Element link, String address, String page) {
    counts.merge(verdict, 1, Integer::sum);
    Map<String, Example> known = examples.computeIfAbsent(verdict, unused -> new LinkedHashMap<>());
    if (known.size() < MAX_EXAMPLES) {
      known.computeIfAbsent(
          shortened(address, LONGEST_ADDRESS),
          shown -> new Example(shortened(link.text(), LONGEST_TEXT), shown, page));
    }
  }

  synchronized int count() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Returns the most frequent reason first. */
  synchronized List<Group> groups() {
    return examples.entrySet().stream()
        .map(
            group ->
                new Group(
                    group.getKey(),
                    counts.getOrDefault(group.getKey(), 0),
                    List.copyOf(group.getValue().values())))
        .sorted(Comparator.comparingInt(Group::links).reversed())
        .toList();
  }

  private static String shortened(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "…";
  }
}
