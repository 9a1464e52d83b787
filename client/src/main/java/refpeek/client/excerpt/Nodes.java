package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** The words that the rules speak in: kinds of element, and steps that skip what is blank. */
final class Nodes {
  static final String HEADING = "h1,h2,h3,h4,h5,h6";

  /** Elements that only group other blocks. */
  static final String CONTAINER =
      "body,main,article,section,aside,div,header,blockquote,details,dl,dd,ul,ol,li,table,tbody";

  static final String BLOCK =
      CONTAINER + "," + HEADING + ",p,pre,dt,tr,td,th,figure,hr,form,center";

  private static final String MEDIA = "img,svg,math,video,audio,iframe,canvas,object,embed";

  private Nodes() {}

  /** Whether a reader would see nothing of this node. */
  static boolean isBlank(Node node) {
    return node.is("script,style")
        || (!node.finds("[^\\s\u00a0\u200b]", node.text())
            && !node.is(MEDIA)
            && node.first(MEDIA) == null);
  }

  /** Returns this node or the first sibling after it that is not blank. */
  static @Nullable Node from(@Nullable Node node) {
    while (node != null && isBlank(node)) {
      node = node.nextSibling();
    }
    return node;
  }

  static @Nullable Node next(Node node) {
    return from(node.nextSibling());
  }

  static @Nullable Node previous(Node node) {
    Node sibling = node.previousSibling();
    while (sibling != null && isBlank(sibling)) {
      sibling = sibling.previousSibling();
    }
    return sibling;
  }

  /** Null-safe {@link Node#is}. */
  static boolean is(@Nullable Node node, String selector) {
    return node != null && node.is(selector);
  }

  /** Returns the parent; the root element stands for its own. */
  static Node up(Node node) {
    Node parent = node.parent();
    return parent == null ? node : parent;
  }

  static boolean contains(Node outer, @Nullable Node inner) {
    while (inner != null && !outer.isSameAs(inner)) {
      inner = inner.parent();
    }
    return inner != null;
  }
}
