package refpeek.client.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites the minified ES5 script into forms that gzip better; Closure goes by raw length. */
final class Squeeze {
  private static final int LONG_STRING = 100;

  private Squeeze() {}

  /** Takes the call of the function that holds the whole script. */
  static void apply(Node call) {
    Node outermost = call.getFirstChild();
    passLongStrings(call);
    Program.rewrite(outermost, node -> node.isFunction() ? turnVariablesToParameters(node) : node);
    Program.rewrite(outermost, node -> node.isVanillaFor() ? moveStepToHead(node) : node);
    Program.rewrite(outermost, node -> node.isBlock() ? joinStatements(node) : node);
    Variables.rename(outermost);
    FunctionOrder.apply(outermost.getLastChild());
  }

  /** Moves CSS and selectors to the end. gzip looks back 32 kB, which is then all code. */
  private static void passLongStrings(Node call) {
    Map<String, List<Node>> uses = new LinkedHashMap<>();
    NodeUtil.visitPreOrder(
        call,
        node -> {
          if (node.isStringLit() && node.getString().length() >= LONG_STRING) {
            uses.computeIfAbsent(node.getString(), text -> new ArrayList<>()).add(node);
          }
        });
    uses.forEach(
        (text, literals) -> {
          String name = "text$" + call.getChildCount();
          call.getFirstChild().getSecondChild().addChildToBack(IR.name(name));
          call.addChildToBack(IR.string(text));
          literals.forEach(literal -> literal.replaceWith(IR.name(name)));
        });
  }

  /** A surplus argument may land in one, but Java reads no variable before it has set it. */
  private static Node turnVariablesToParameters(Node function) {
    List<Node> declarations = new ArrayList<>();
    NodeUtil.visitPreOrder(
        function,
        node -> {
          if (node.isVar() && function.equals(NodeUtil.getEnclosingFunction(node))) {
            declarations.add(node);
          }
        });
    Set<String> names = new LinkedHashSet<>();
    for (Node declaration : declarations) {
      declaration.children().forEach(name -> names.add(name.getString()));
      Node assignments = assignments(declaration);
      boolean isStatement = !assignments.isEmpty() && !declaration.getParent().isVanillaFor();
      declaration.replaceWith(isStatement ? IR.exprResult(assignments) : assignments);
    }
    Node parameters = function.getSecondChild();
    parameters.children().forEach(parameter -> names.remove(parameter.getString()));
    names.forEach(name -> parameters.addChildToBack(IR.name(name)));
    return function;
  }

  /** Returns what a declaration assigns, as one expression or an empty node. */
  private static Node assignments(Node declaration) {
    Node all = IR.empty();
    for (Node name : declaration.children()) {
      if (name.hasChildren()) {
        Node assignment = IR.assign(IR.name(name.getString()), name.removeFirstChild());
        all = all.isEmpty() ? assignment : IR.comma(all, assignment);
      }
    }
    return all;
  }

  /** TeaVM writes a loop's step at the end of its body, where a {@code continue} skips it. */
  private static Node moveStepToHead(Node loop) {
    Node place = loop.getChildAtIndex(2);
    Node last = loop.getLastChild().getLastChild();
    if (place.isEmpty()
        && last != null
        && last.isExprResult()
        && !NodeUtil.has(loop, Node::isContinue, node -> true)) {
      Node expression = last.getFirstChild();
      if (expression.isComma()) {
        place.replaceWith(expression.getLastChild().detach());
        expression.replaceWith(expression.removeFirstChild());
      } else {
        place.replaceWith(last.detach().removeFirstChild());
      }
    }
    return loop;
  }

  /** Puts each expression, with a comma, before the one that the next statement starts with. */
  private static Node joinStatements(Node block) {
    List<Node> statements = new ArrayList<>();
    block.children().forEach(statements::add);
    statements.stream().filter(Node::isEmpty).forEach(Node::detach);
    for (Node statement : statements) {
      Node next = statement.getNext();
      if (statement.isExprResult() && next != null && startsWithExpression(next)) {
        Node first = next.getFirstChild();
        while (first.isComma()) {
          first = first.getFirstChild();
        }
        first.replaceWith(IR.comma(statement.removeFirstChild(), first.cloneTree()));
        statement.detach();
      }
    }
    return block;
  }

  private static boolean startsWithExpression(Node statement) {
    return statement.isExprResult()
        || statement.isIf()
        || (statement.isReturn() && statement.hasChildren());
  }
}
