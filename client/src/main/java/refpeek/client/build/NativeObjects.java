package refpeek.client.build;

import static refpeek.client.build.Program.calls;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import refpeek.client.build.Program.JavaClass;

/** Turns lambdas into closures and objects into literals, so that no class exists at run time. */
final class NativeObjects {
  /** It only lends the rules' interface to a DOM node, and the rules make thousands of it. */
  private static final String DOM_NODE = "rcd_DomNode";

  private final Program program;

  /** For each method that some class offers through a supertype, the functions behind it. */
  private final Map<String, Set<String>> implementations = new HashMap<>();

  private final Set<String> lambdaMethods = new TreeSet<>();
  private final Set<String> dispatched = new TreeSet<>();

  private NativeObjects(Program program) {
    this.program = program;
  }

  static void apply(Program program) {
    NativeObjects objects = new NativeObjects(program);
    objects.unwrap(DOM_NODE);
    program.classes.values().forEach(objects::collectMethods);
    program.classes.values().stream().filter(JavaClass::isLambda).forEach(objects::makeClosure);
    program.rewrite(objects::call);
    program.rewrite(node -> node.isNew() ? objects.literal(node) : node);
    objects.shareFieldNames();
  }

  /** Lets the value of a class's only field stand for the object. */
  private void unwrap(String name) {
    JavaClass type = program.classes.get(name);
    Set<String> fields = type == null ? Set.of() : fields(type).keySet();
    if (fields.size() != 1) {
      throw new IllegalStateException(name + " must have exactly one field");
    }
    program.rewrite(
        node -> {
          boolean isRead =
              node.isGetProp() && fields.contains(node.getString()) && !NodeUtil.isLValue(node);
          return isRead || calls(node, name + "__init_") ? node.getLastChild().detach() : node;
        });
  }

  private void collectMethods(JavaClass type) {
    if (type.isLambda()) {
      lambdaMethods.addAll(type.methods().keySet());
    } else if (type.hasInterfaces()
        || program.classes.containsKey(type.parent())
        || isExtended(type)) {
      type.methods()
          .forEach(
              (method, function) ->
                  implementations.computeIfAbsent(method, m -> new TreeSet<>()).add(function));
    }
  }

  private boolean isExtended(JavaClass type) {
    return program.classes.values().stream().anyMatch(other -> other.parent().equals(type.name()));
  }

  /** Makes the lambda's factory return its body, with its parameters in place of the fields. */
  private void makeClosure(JavaClass lambda) {
    String function =
        lambda.methods().entrySet().stream()
            .filter(m -> !m.getKey().startsWith("$_init_"))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Never called: " + lambda.name()))
            .getValue();
    Node closure = program.definition(function).cloneTree();
    closure.getSecondChild().getFirstChild().detach();
    Set<String> captured = fields(lambda).keySet();
    Program.rewrite(
        closure.getLastChild(),
        node ->
            node.isGetProp() && captured.contains(node.getString())
                ? IR.name(node.getString())
                : node);
    Node parameters = IR.paramList(captured.stream().map(IR::name).toArray(Node[]::new));
    Node factory = IR.function(IR.name(""), parameters, IR.block(IR.returnNode(closure)));
    program.names().stream()
        .filter(name -> name.startsWith(lambda.name() + "__init_"))
        .forEach(name -> program.define(name, factory.cloneTree()));
  }

  private Node call(Node node) {
    if (calls(node, "$rt_createArray")) {
      node.getSecondChild().detach();
    } else if (calls(node, "rc_Main_$callClinit")) {
      return IR.number(0);
    }
    Node callee = node.getFirstChild();
    if (!node.isCall() || !callee.isGetProp() || !callee.getString().startsWith("$")) {
      return node;
    }
    String method = callee.getString();
    Set<String> functions = implementations.getOrDefault(method, Set.of());
    if (lambdaMethods.contains(method) != functions.isEmpty()) {
      throw new IllegalStateException(
          method + " must be implemented by our lambdas or by our classes, and not by both");
    }
    if (functions.size() > 1) {
      dispatched.add(method);
      return node;
    }
    callee.replaceWith(callee.removeFirstChild());
    functions.forEach(only -> node.addChildToFront(IR.name(only)));
    node.putBooleanProp(Node.FREE_CALL, true);
    return node;
  }

  /** Returns an object with the number fields that need a zero, and the dispatched methods. */
  private Node literal(Node creation) {
    JavaClass type =
        creation.getFirstChild().isName()
            ? program.classes.get(creation.getFirstChild().getString())
            : null;
    if (type == null) {
      return creation;
    }
    Map<String, Node> members = new LinkedHashMap<>();
    for (JavaClass level : lineage(type)) {
      fields(level)
          .forEach(
              (field, initial) -> {
                if (initial.isNumber() && !isSetByConstructor(level, field)) {
                  members.put(field, initial.cloneNode());
                }
              });
      level
          .methods()
          .forEach(
              (method, function) -> {
                if (dispatched.contains(method)) {
                  members.put(method, method(function));
                }
              });
    }
    Node literal = IR.objectlit();
    members.forEach((name, value) -> literal.addChildToBack(IR.stringKey(name, value)));
    return literal;
  }

  private Node method(String function) {
    Node parameters = program.definition(function).getSecondChild().cloneTree();
    parameters.removeFirstChild();
    Node call = IR.call(IR.name(function), IR.thisNode());
    parameters.children().forEach(parameter -> call.addChildToBack(parameter.cloneNode()));
    return IR.function(IR.name(""), parameters, IR.block(IR.returnNode(call)));
  }

  private boolean isSetByConstructor(JavaClass type, String field) {
    List<String> constructors =
        type.methods().keySet().stream()
            .filter(m -> m.startsWith("$_init_"))
            .map(type.methods()::get)
            .toList();
    return !constructors.isEmpty()
        && constructors.stream().allMatch(name -> copiesParameter(program.definition(name), field));
  }

  private static boolean copiesParameter(Node constructor, String field) {
    for (Node statement : constructor.getLastChild().children()) {
      Node assignment = statement.getFirstChild();
      if (statement.isExprResult()
          && assignment.isAssign()
          && assignment.getFirstChild().isGetProp()
          && assignment.getFirstChild().getString().equals(field)
          && assignment.getLastChild().isName()) {
        return true;
      }
    }
    return false;
  }

  /** Names fields by position, so that all classes use the same few letters. That gzips well. */
  private void shareFieldNames() {
    Map<String, String> shared = new HashMap<>();
    for (JavaClass type : program.classes.values()) {
      List<String> all =
          lineage(type).stream().flatMap(level -> fields(level).keySet().stream()).toList();
      all.forEach(field -> shared.put(field, "$field" + all.indexOf(field)));
    }
    program.rewrite(
        node -> {
          if (node.isGetProp() || node.isStringKey()) {
            node.setString(shared.getOrDefault(node.getString(), node.getString()));
          }
          return node;
        });
  }

  /** Returns our classes from the topmost ancestor down to this one. */
  private List<JavaClass> lineage(JavaClass type) {
    List<JavaClass> lineage = new ArrayList<>();
    for (JavaClass level = type; level != null; level = program.classes.get(level.parent())) {
      lineage.add(0, level);
    }
    return lineage;
  }

  /** Returns the class's own fields, in order, with their initial values. */
  private Map<String, Node> fields(JavaClass type) {
    Map<String, Node> fields = new LinkedHashMap<>();
    NodeUtil.visitPreOrder(
        program.definition(type.name()),
        node -> {
          if (node.isAssign() && node.getFirstChild().isGetProp()) {
            fields.put(node.getFirstChild().getString(), node.getLastChild());
          }
        });
    return fields;
  }
}
