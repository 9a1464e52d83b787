package refpeek.client.build;

import static refpeek.client.build.Program.calls;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.List;

/** Puts Java's strings, conditions and null on JavaScript's own. */
final class NativeValues {
  /** With no wrappers left, these conversions have nothing to do. */
  private static final List<String> CONVERSIONS =
      List.of(
          "$rt_str",
          "$rt_ustr",
          "otji_JSWrapper_unwrap",
          "otji_JS_function",
          "ju_Objects_requireNonNull");

  private NativeValues() {}

  static void apply(Program program) {
    program.rewrite(
        node ->
            calls(node, "$rt_s")
                ? IR.string(program.strings.get((int) node.getLastChild().getDouble()))
                : node);
    program.rewrite(
        node ->
            CONVERSIONS.stream().anyMatch(name -> calls(node, name))
                ? node.getSecondChild().detach()
                : node);
    program.rewrite(NativeValues::concatenation);
    program.rewrite(NativeValues::looseComparison);
    program.rewrite(NativeValues::condition);
    program.rewrite(
        node -> node.isExprResult() && node.getFirstChild().isName() ? IR.empty() : node);
  }

  /**
   * TeaVM writes {@code a + b} as three statements: a new builder, one chain of appends, and {@code
   * toString}. The builder becomes a string, and the chain a sum that is assigned to it.
   */
  private static Node concatenation(Node node) {
    if (calls(node, "jl_StringBuilder__init_") || calls(node, "jl_StringBuilder__init_0")) {
      return IR.string("");
    }
    if (calls(node, "jl_StringBuilder_toString")) {
      return node.getLastChild().detach();
    }
    if (!isAppend(node)) {
      return node;
    }
    Node parent = node.getParent();
    Node part = node.getLastChild().detach();
    // The Java compiler folds constant numbers into the text, so a literal here is a character.
    Node sum =
        IR.add(
            node.getLastChild().detach(),
            part.isNumber() ? IR.string(Character.toString((int) part.getDouble())) : part);
    if (isAppend(parent)) {
      return sum;
    }
    Node builder = sum;
    while (builder.isAdd()) {
      builder = builder.getFirstChild();
    }
    if (!parent.isExprResult() || !builder.isName()) {
      throw new IllegalStateException("Join strings with +; the script has no StringBuilder");
    }
    Node assignment = IR.assign(builder.cloneNode(), sum);
    // The empty start is there to make the sum a string, which a literal early on does as well.
    Node first = builder.getNext();
    Node second = builder.getParent().getNext();
    if (first.isStringLit() || (second != null && second.isStringLit())) {
      builder.getParent().replaceWith(first.detach());
    }
    return assignment;
  }

  private static boolean isAppend(Node node) {
    return node.isCall()
        && node.getFirstChild().isName()
        && node.getFirstChild().getString().startsWith("jl_StringBuilder_append");
  }

  /**
   * Tests for null by truth, which lets undefined stand for it, so that no field needs to be set.
   * The price: in browser code, a nullable string must never be empty.
   */
  private static Node looseComparison(Node node) {
    boolean isEqual = node.getToken() == Token.SHEQ;
    if (!isEqual && node.getToken() != Token.SHNE) {
      return node;
    }
    if (node.getLastChild().isNull()) {
      Node isAbsent = IR.not(node.getFirstChild().detach());
      return isEqual ? isAbsent : IR.not(isAbsent);
    }
    node.setToken(isEqual ? Token.EQ : Token.NE);
    return node;
  }

  /** TeaVM's booleans are 1 and 0; true and false compare and count the same. */
  private static Node condition(Node node) {
    if (node.isHook() && node.getSecondChild().isNumber() && node.getLastChild().isNumber()) {
      double then = node.getSecondChild().getDouble();
      double otherwise = node.getLastChild().getDouble();
      if (then == 0 && otherwise == 1) {
        return IR.not(node.getFirstChild().detach());
      }
      if (then == 1 && otherwise == 0) {
        return IR.not(IR.not(node.getFirstChild().detach()));
      }
    }
    return node;
  }
}
