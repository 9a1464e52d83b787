package refpeek.client.jvm;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.nodes.Node;

/**
 * Keeps those answers to one kind of question that took long to find. Each of a page's excerpts
 * asks the same of its large nodes, which would make the page's cost quadratic.
 */
final class Answers<T> {
  private static final int LONG_SEARCH = 200;

  private record Question(Node about, String words) {}

  private final Map<Question, T> known = new HashMap<>();
  private final Node root;
  private final Steps steps;

  Answers(Node root, Steps steps) {
    this.root = root;
    this.steps = steps;
  }

  T to(Node about, String words, Supplier<T> search) {
    Question question = new Question(about, words);
    T answer = known.get(question);
    if (answer == null) {
      long before = steps.taken();
      answer = search.get();
      // The page never changes, but a copy does.
      if (steps.taken() - before > LONG_SEARCH && root.equals(about.root())) {
        known.put(question, answer);
      }
    }
    return answer;
  }
}
