package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** Collects the nodes that the rules choose, in the page's order, until there is enough text. */
final class Copier {
  /** After this much text, the next heading ends a page's opening. */
  private static final int OPENING_LENGTH = 200;

  final Node body;
  boolean isCut;

  private final int limit;
  private @Nullable Shell shells;
  private int length;
  private boolean isOpening;

  /** Whether the last thing copied announces more, so that a cut must not follow it. */
  private boolean owesContent = true;

  /** An ancestor that has been copied: a link in the list of them. */
  private static final class Shell {
    final Node original;
    final Node copy;
    final @Nullable Shell earlier;

    Shell(Node original, Node copy, @Nullable Shell earlier) {
      this.original = original;
      this.copy = copy;
      this.earlier = earlier;
    }
  }

  Copier(Node pageBody, int limit) {
    this.limit = limit;
    body = pageBody.copy(false);
    shells = new Shell(pageBody, body, null);
  }

  /** Adds a node, if there is one, inside copies of its ancestors. */
  void add(@Nullable Node node) {
    if (node != null && !isCut) {
      copy(node, shell(Nodes.up(node), true));
    }
  }

  /** Adds an element that its page may keep closed, hidden or unselected, and returns the copy. */
  Node addRevealed(Node node) {
    Node copy = copy(node, shell(Nodes.up(node), true));
    copy.removeAttribute("hidden");
    if (copy.is("details,input")) {
      copy.setAttribute(copy.is("input") ? "checked" : "open", "");
    }
    return copy;
  }

  /** Adds the start of the main content. */
  void addOpening(Node main) {
    isOpening = limit != Excerpt.WHOLE;
    for (Node child = main.firstChild(); child != null; child = child.nextSibling()) {
      if (!child.is(CrossReferences.NAVIGATION)) {
        add(child);
      }
    }
  }

  private Node copy(Node node, Node into) {
    boolean isBlank = Nodes.isBlank(node);
    boolean isFull =
        length > limit || (isOpening && length > OPENING_LENGTH && node.is(Nodes.HEADING));
    isCut |= isFull && !owesContent && !isBlank && startsLine(node);
    int size = isBlank ? 0 : node.replace("\\s+", node.text(), " ").length();
    boolean splits =
        node.is(Nodes.CONTAINER)
            && (length + size > limit || (isOpening && node.first(Nodes.HEADING) != null))
            && !Tabs.isSet(node);
    Node copy = node.copy(!splits && !isCut);
    if (splits) {
      for (Node child = node.firstChild(); child != null && !isCut; child = child.nextSibling()) {
        if (!isOpening || !child.is(CrossReferences.NAVIGATION)) {
          copy(child, copy);
        }
      }
    } else if (!isBlank) {
      length += size;
      owesContent = node.is(Nodes.HEADING + ",dt,summary,caption,thead");
    }
    if (!isCut || (splits && !Nodes.isBlank(copy))) {
      into.append(copy);
    }
    return copy;
  }

  private static boolean startsLine(Node node) {
    return node.is(Nodes.BLOCK) || Nodes.is(node.previousSibling(), "br");
  }

  private Node shell(Node original, boolean isParent) {
    for (Shell shell = shells; shell != null; shell = shell.earlier) {
      if (shell.original.isSameAs(original)) {
        return shell.copy;
      }
    }
    Node copy = original.copy(false);
    shell(Nodes.up(original), isParent && original.is("thead,tbody,tfoot")).append(copy);
    if (original.is("details")) {
      copy.setAttribute("open", "");
      Node summary = original.first("summary");
      if (summary != null) {
        copy.append(summary.copy(true));
      }
    } else if (!isParent
        || !(original.is("dl,ol,ul,table,thead,tbody,tfoot") || Tabs.isSet(original))) {
      copy.setAttribute("data-sp", "shell");
    }
    shells = new Shell(original, copy, shells);
    return copy;
  }
}
