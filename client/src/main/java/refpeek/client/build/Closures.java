package refpeek.client.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.Map;

/** Writes each lambda where it is used, in place of a call to its factory, and tidies up locals. */
final class Closures {
  private Closures() {}

  static void apply(Program program) {
    for (String name : program.names()) {
      Node function = program.definition(name);
      if (function.isFunction() && function.getLastChild().isBlock() && !isFactory(name)) {
        Locals locals = new Locals(function);
        locals.separate();
        Program.rewrite(function.getLastChild(), node -> inline(node, locals, program));
        locals.forward();
      }
    }
  }

  private static boolean isFactory(String name) {
    return name.contains("$lambda$_") && name.matches(".*\\d__init_\\d*");
  }

  private static Node inline(Node call, Locals locals, Program program) {
    if (!call.isCall()
        || !call.getFirstChild().isName()
        || !isFactory(call.getFirstChild().getString())) {
      return call;
    }
    Node factory = program.definition(call.getFirstChild().getString());
    Map<String, Node> captured = new HashMap<>();
    Node argument = call.getSecondChild();
    for (Node parameter : factory.getSecondChild().children()) {
      if (!locals.staysTheSame(argument)) {
        return call;
      }
      captured.put(parameter.getString(), argument);
      argument = argument.getNext();
    }
    Node closure = factory.getLastChild().getFirstFirstChild().cloneTree();
    // Its own variables must not hide those of the function around it.
    NodeUtil.visitPreOrder(
        closure,
        node -> {
          if (node.isName() && node.getString().startsWith("var$")) {
            node.setString("inner" + node.getString());
          }
        });
    Program.rewrite(
        closure.getLastChild(),
        node -> node.isName() ? captured.getOrDefault(node.getString(), node).cloneTree() : node);
    return closure;
  }
}
