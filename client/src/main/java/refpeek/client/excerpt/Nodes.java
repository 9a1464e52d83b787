package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** The words that the rules speak in: kinds of element, and steps that skip what is blank. */
final class Nodes {
  static final String HEADING = "h1,h2,h3,h4,h5,h6";

  static final String BLOCK =
      HEADING
          + ",body,main,article,section,aside,nav,div,header,blockquote,details,dl,dt,dd,ul,ol,li,"
          + "table,tbody,tr,td,th,p,pre,figure,hr,form,center";

  static final String CAPTION = "caption,figcaption,p.caption,.code-block-caption";

  static final String MEDIA = "img,svg,math,video,audio,iframe,canvas,object,embed";

  private Nodes() {}

  /** Whether a reader would see nothing of this node. */
  static boolean isBlank(Node node) {
    if (node.is("script:not([type^=math]),style,noscript,.sp-icon-container")) {
      return true;
    }
    // Stops at the first word, where asking for a section's text would gather all of it.
    Node child = node.firstChild();
    return !node.is(MEDIA)
        && (child == null ? !node.finds("[^\\s\u200b]", node.text()) : from(child) == null);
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

  /** Returns the node's place among its siblings that match, counted from one. */
  static int position(Node node, String selector) {
    int position = 0;
    for (Node sibling = node; sibling != null; sibling = sibling.previousSibling()) {
      if (sibling.is(selector)) {
        position++;
      }
    }
    return position;
  }

  /** Returns the length of the text, with each run of white space as one character. */
  static int length(Node node) {
    return node.replace("\\s+", node.text(), " ").length();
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
