package refpeek.client.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What TeaVM wrote for our own classes: functions, class tables and string constants. */
final class Program {
  /** TeaVM abbreviates packages, so all names from {@code refpeek.client} start with this. */
  static final String OURS = "rc";

  static final String MAIN = "rc_Main_main";

  /** A class, with the function behind each of its own virtual methods. */
  record JavaClass(String name, String parent, boolean hasInterfaces, Map<String, String> methods) {
    boolean isLambda() {
      return name.contains("$lambda$_");
    }
  }

  final Map<String, JavaClass> classes = new LinkedHashMap<>();
  final List<String> strings = new ArrayList<>();

  /** Each definition is the only child of a holder, so that a rewrite can replace it. */
  private final Map<String, Node> definitions = new LinkedHashMap<>();

  Program(Node script) {
    Node body = script.getLastChild().getFirstChild().getFirstChild().getLastChild();
    for (Node statement : body.children()) {
      if (statement.isFunction()) {
        define(statement.getFirstChild().getString(), statement.cloneTree());
      } else if (statement.isLet()) {
        for (Node name : statement.children()) {
          define(
              name.getString(),
              name.hasChildren() ? name.getFirstChild().cloneTree() : IR.nullNode());
        }
      } else if (statement.isExprResult() && calls(statement.getFirstChild(), "$rt_metadata")) {
        readClasses(statement.getFirstChild().getLastChild());
      } else if (statement.isExprResult() && calls(statement.getFirstChild(), "$rt_stringPool")) {
        statement.getFirstChild().getLastChild().children().forEach(s -> strings.add(constant(s)));
      }
    }
  }

  /** Whether the node is a call of the named function. */
  static boolean calls(Node node, String name) {
    return node.isCall()
        && node.getFirstChild().isName()
        && node.getFirstChild().getString().equals(name);
  }

  void define(String name, Node value) {
    if (name.startsWith(OURS)) {
      definitions.put(name, IR.exprResult(IR.nullNode()));
      definition(name).replaceWith(value);
    }
  }

  Node definition(String name) {
    Node holder = definitions.get(name);
    if (holder == null) {
      throw new IllegalStateException("TeaVM's output has no " + name);
    }
    return holder.getFirstChild();
  }

  List<String> names() {
    return List.copyOf(definitions.keySet());
  }

  /** Offers every node, children first, to a rule that returns the node or its replacement. */
  void rewrite(UnaryOperator<Node> rule) {
    definitions.values().forEach(holder -> rewrite(holder.getFirstChild(), rule));
  }

  static void rewrite(Node node, UnaryOperator<Node> rule) {
    for (Node child = node.getFirstChild(); child != null; ) {
      Node next = child.getNext();
      rewrite(child, rule);
      child = next;
    }
    Node replacement = rule.apply(node);
    if (!replacement.equals(node)) {
      node.replaceWith(replacement);
    }
  }

  /** Returns the definitions that the named one needs, itself included. */
  Map<String, Node> reachableFrom(String name) {
    Map<String, Node> reached = new LinkedHashMap<>();
    reach(name, reached);
    return reached;
  }

  private void reach(String name, Map<String, Node> reached) {
    if (definitions.containsKey(name) && reached.putIfAbsent(name, definition(name)) == null) {
      NodeUtil.visitPreOrder(
          definition(name),
          node -> {
            if (node.isName()) {
              reach(node.getString(), reached);
            }
          });
    }
  }

  /** A row is: class, name (and package, if named), parent, interfaces, three more, methods. */
  private void readClasses(Node table) {
    for (int i = 0; i < table.getChildCount(); i += 8) {
      String name = table.getChildAtIndex(i).getString();
      if (table.getChildAtIndex(i + 1).isStringLit()) {
        i++;
      }
      if (name.startsWith(OURS)) {
        Map<String, String> methods = new LinkedHashMap<>();
        for (Node key = table.getChildAtIndex(i + 7).getFirstChild();
            key != null;
            key = key.getNext().getNext()) {
          String method = key.getString();
          // The function stands inside a wrapper, whose form depends on the number of parameters.
          NodeUtil.visitPreOrder(
              key.getNext(),
              node -> {
                if (node.isName() && node.getString().startsWith(OURS)) {
                  methods.put(method, node.getString());
                }
              });
        }
        String parent = table.getChildAtIndex(i + 2).getString();
        classes.put(
            name, new JavaClass(name, parent, table.getChildAtIndex(i + 3).hasChildren(), methods));
      }
    }
  }

  /** TeaVM writes a long string as a sum. */
  private static String constant(Node node) {
    return node.isAdd()
        ? constant(node.getFirstChild()) + constant(node.getLastChild())
        : node.getString();
  }
}
