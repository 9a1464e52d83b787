package refpeek.client.build;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.rhino.Node;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts functions that read alike side by side, since gzip pays less for a repeat that is near. */
final class FunctionOrder {
  /** The shortest repeat that gzip makes use of. */
  private static final int RUN = 3;

  private FunctionOrder() {}

  /** Moves a body's function declarations, which hold wherever they stand, to its start. */
  static void apply(Node body) {
    Map<Node, Set<String>> unplaced = new LinkedHashMap<>();
    for (Node statement : body.children()) {
      if (statement.isFunction()) {
        unplaced.put(statement, runsOf(statement));
      }
    }
    Node last = null;
    Set<String> lastRuns = Set.of();
    while (!unplaced.isEmpty()) {
      Node next = mostLike(lastRuns, unplaced);
      lastRuns = requireNonNull(unplaced.remove(next));
      if (last == null) {
        body.addChildToFront(next.detach());
      } else {
        next.detach().insertAfter(last);
      }
      last = next;
    }
  }

  private static Node mostLike(Set<String> runs, Map<Node, Set<String>> functions) {
    return Collections.max(
            functions.entrySet(),
            Comparator.comparingDouble(function -> share(function.getValue(), runs)))
        .getKey();
  }

  private static double share(Set<String> runs, Set<String> known) {
    return runs.stream().filter(known::contains).count() / (runs.size() + 1.0);
  }

  private static Set<String> runsOf(Node function) {
    String text = new CodePrinter.Builder(function).build();
    return IntStream.rangeClosed(RUN, text.length())
        .mapToObj(end -> text.substring(end - RUN, end))
        .collect(toSet());
  }
}
