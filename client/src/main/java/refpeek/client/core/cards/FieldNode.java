package refpeek.client.core.cards;

import java.util.ArrayList;
import java.util.List;

/**
 * An element or a run of text in a field of a publisher's record.
 *
 * @param name in lower case and without its prefix; "" for text
 * @param source the start tag, or the text as HTML
 */
record FieldNode(String name, String source, List<FieldNode> children) {
  static FieldNode of(String name, String source) {
    return new FieldNode(name, source, new ArrayList<>());
  }

  boolean isText() {
    return name.isEmpty();
  }

  /** Whether this node, or one in it, has one of these names. */
  boolean holds(List<String> names) {
    return names.contains(name) || children.stream().anyMatch(child -> child.holds(names));
  }

  /** Returns the children that a reader sees: a formula may come as both MathML and TeX. */
  List<FieldNode> shownChildren() {
    boolean hasTwin =
        (name.equals("alternatives") || name.endsWith("-formula")) && holds(List.of("math"));
    List<FieldNode> shown = new ArrayList<>(children);
    shown.removeIf(
        child -> child.name.startsWith("annotation") || (hasTwin && child.name.equals("tex-math")));
    return shown;
  }
}
