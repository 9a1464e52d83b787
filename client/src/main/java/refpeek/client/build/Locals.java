package refpeek.client.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The local variables of one function, which TeaVM reuses like registers. */
final class Locals {
  private static final String UNKNOWN = "";

  private final Node function;
  private final IdentityHashMap<Node, String> renames = new IdentityHashMap<>();
  private int fresh;

  Locals(Node function) {
    this.function = function;
  }

  /** Gives each value a variable of its own, wherever every use has one assignment before it. */
  void separate() {
    Node declaration = function.getLastChild().getFirstChild();
    if (declaration == null || !declaration.isLet()) {
      return;
    }
    Set<String> added = new TreeSet<>();
    for (Node variable : declaration.children()) {
      renames.clear();
      if (!variable.hasChildren()) {
        trace(function.getLastChild(), variable.getString(), UNKNOWN);
      }
      if (!renames.containsValue(UNKNOWN)) {
        renames.forEach(Node::setString);
        added.addAll(renames.values());
      }
    }
    added.forEach(name -> declaration.addChildToBack(IR.name(name)));
  }

  /** Moves a value that only the next statement uses into that statement; drops unused text. */
  void forward() {
    List<Node> statements = new ArrayList<>();
    NodeUtil.visitPreOrder(
        function,
        node -> {
          if (node.isExprResult()
              && node.getFirstChild().isAssign()
              && node.getFirstFirstChild().isName()) {
            statements.add(0, node);
          }
        });
    for (Node statement : statements) {
      Node next = statement.getNext();
      List<Node> uses = mentions(function, statement.getFirstFirstChild().getString());
      boolean isLocal = statement.getFirstFirstChild().getString().startsWith("value$");
      if (isLocal && uses.size() == 1 && statement.getFirstChild().getLastChild().isStringLit()) {
        statement.detach();
      } else if (isLocal
          && uses.size() == 2
          && next != null
          && isEvaluatedFirst(uses.get(1), next)) {
        uses.get(1).replaceWith(statement.getFirstChild().getLastChild().detach());
        statement.detach();
      }
    }
  }

  /** Whether a closure that is made here may read the expression later, in place of a copy. */
  boolean staysTheSame(Node expression) {
    if (!expression.isName() || expression.getString().startsWith(Program.OURS)) {
      return expression.isStringLit() || expression.isNumber();
    }
    List<Node> writes =
        mentions(function, expression.getString()).stream().filter(Locals::isWritten).toList();
    return writes.isEmpty()
        || (expression.getString().startsWith("value$") && !isInLoop(writes.get(0)));
  }

  /** Records which assignment each mention belongs to, and returns the one in force afterwards. */
  private String trace(Node node, String variable, String before) {
    if (node.isExprResult()
        && node.getFirstChild().isAssign()
        && node.getFirstFirstChild().matchesName(variable)) {
      trace(node.getFirstChild().getLastChild(), variable, before);
      String name = "value$" + fresh++;
      renames.put(node.getFirstFirstChild(), name);
      return name;
    }
    if (node.matchesName(variable) && !node.getParent().isLet()) {
      renames.put(node, isWritten(node) ? UNKNOWN : before);
    }
    boolean changes = mentions(node, variable).stream().anyMatch(Locals::isWritten);
    String current =
        changes && (NodeUtil.isLoopStructure(node) || node.isSwitch()) ? UNKNOWN : before;
    for (Node child : node.children()) {
      String after = trace(child, variable, current);
      if (node.isBlock()) {
        current = after;
      }
    }
    return changes ? UNKNOWN : before;
  }

  /** Whether the statement is sure to get to the use, and does nothing of note on the way. */
  private static boolean isEvaluatedFirst(Node use, Node statement) {
    for (Node node = use; !node.equals(statement); node = node.getParent()) {
      Node parent = node.getParent();
      if (parent == null || parent.isBlock() || NodeUtil.isLoopStructure(parent)) {
        return false;
      }
      boolean branches = parent.isAnd() || parent.isOr() || parent.isHook() || parent.isFunction();
      for (Node earlier = node.getPrevious(); earlier != null; earlier = earlier.getPrevious()) {
        // Neither a method that is about to be called nor a field that is about to be set is read.
        boolean isPlace =
            earlier.isGetProp()
                && earlier.getPrevious() == null
                && (parent.isCall() || parent.isAssign());
        Node read = isPlace ? earlier.getFirstChild() : earlier;
        if (branches || !isPlain(read)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the expression reads nothing but variables and constants. */
  private static boolean isPlain(Node node) {
    return node.isAdd()
        ? isPlain(node.getFirstChild()) && isPlain(node.getLastChild())
        : node.isName() || node.isStringLit() || node.isNumber() || node.isNull();
  }

  private static List<Node> mentions(Node root, String variable) {
    List<Node> found = new ArrayList<>();
    NodeUtil.visitPreOrder(
        root,
        node -> {
          if (node.matchesName(variable) && !node.getParent().isLet()) {
            found.add(node);
          }
        });
    return found;
  }

  private static boolean isWritten(Node name) {
    return NodeUtil.isLValue(name) && !name.getParent().isParamList();
  }

  private static boolean isInLoop(Node node) {
    return NodeUtil.getEnclosingNode(node, NodeUtil::isLoopStructure) != null;
  }
}
