package refpeek.client.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the variables of an ES5 script for gzip: every function takes the same letters in the same
 * order, and those are the commonest in the rest of the script.
 */
final class Variables {
  private static final String LETTERS = "etnraiolscdupmhfgbvywxkjqz";
  private static final Set<String> KEYWORDS = Set.of("do", "if", "in");

  private final Map<String, List<Node>> declared = new LinkedHashMap<>();
  private final List<Variables> inner = new ArrayList<>();

  /** A mention of each variable from further out that is used here, or further in. */
  private final Map<String, Node> borrowed = new HashMap<>();

  private final @Nullable Variables outer;

  private Variables(@Nullable Variables outer) {
    this.outer = outer;
  }

  /** Renames all that is declared in the script's outermost function, which has no {@code var}. */
  static void rename(Node outermost) {
    Variables scope = new Variables(null);
    scope.readFunction(outermost);
    scope.assignNames();
  }

  private void readFunction(Node function) {
    NodeUtil.visitPreOrder(
        function,
        node -> {
          if (node.isName() && declares(function, node)) {
            declared.putIfAbsent(node.getString(), new ArrayList<>());
          }
        });
    read(function.getSecondChild());
    read(function.getLastChild());
  }

  private static boolean declares(Node function, Node name) {
    Node parent = name.getParent();
    boolean namesFunction = parent.isFunction() && !name.getString().isEmpty();
    if (namesFunction && !parent.getParent().isBlock()) {
      throw new IllegalStateException("A function expression has a name: " + name.getString());
    }
    return (parent.isParamList() || namesFunction)
        && function.equals(NodeUtil.getEnclosingFunction(parent.getParent()));
  }

  private void read(Node node) {
    if (node.isFunction()) {
      read(node.getFirstChild());
      nest().readFunction(node);
    } else if (node.isCatch()) {
      Variables clause = nest();
      clause.declared.put(node.getFirstChild().getString(), new ArrayList<>());
      node.children().forEach(clause::read);
    } else {
      if (node.isName() && !node.getString().isEmpty()) {
        mention(node);
      }
      node.children().forEach(this::read);
    }
  }

  private Variables nest() {
    Variables scope = new Variables(this);
    inner.add(scope);
    return scope;
  }

  private void mention(Node name) {
    List<Node> mentions = declared.get(name.getString());
    if (mentions != null) {
      mentions.add(name);
    } else {
      borrowed.put(name.getString(), name);
      if (outer != null) {
        outer.mention(name);
      }
    }
  }

  private void assignNames() {
    Set<String> taken =
        borrowed.values().stream()
            .map(Node::getString)
            .collect(Collectors.toCollection(HashSet::new));
    List<List<Node>> variables = new ArrayList<>(declared.values());
    if (outer == null) {
      shortestForCommonest(variables);
    }
    for (List<Node> mentions : variables) {
      String name = candidates().filter(free -> !taken.contains(free)).findFirst().orElseThrow();
      taken.add(name);
      mentions.forEach(mention -> mention.setString(name));
    }
    inner.forEach(Variables::assignNames);
  }

  /** The others keep their order, in which neighbours get names that look alike. */
  private static void shortestForCommonest(List<List<Node>> variables) {
    List<List<Node>> commonest =
        variables.stream()
            .sorted(Comparator.comparing(mentions -> -mentions.size()))
            .limit(LETTERS.length())
            .toList();
    variables.removeAll(commonest);
    variables.addAll(0, commonest);
  }

  /** The outermost scope leaves the single small letters to the others. */
  private Stream<String> candidates() {
    Stream<String> singles = letters().map(l -> outer == null ? l.toUpperCase(Locale.ROOT) : l);
    Stream<String> pairs = letters().flatMap(last -> letters().map(first -> first + last));
    return Stream.concat(singles, pairs).filter(name -> !KEYWORDS.contains(name));
  }

  private static Stream<String> letters() {
    return LETTERS.chars().mapToObj(Character::toString);
  }
}
