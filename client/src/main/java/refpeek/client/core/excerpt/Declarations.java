package refpeek.client.core.excerpt;

/** A declaration that stands in a box of its own, with its description beside that box. */
final class Declarations {
  private static final String ANCHOR = "a[name],a[id]";
  private static final int LONGEST = 1500;

  private Declarations() {}

  /** Copies the declaration that has this name in this block, and says whether there is one. */
  static boolean copy(Node name, Node block, Copier copier) {
    if (!name.is(ANCHOR)) {
      return false;
    }
    if (block.is("li>pre") && Nodes.previous(block) == null && block.textLength() < LONGEST) {
      copier.addItem(Nodes.up(block));
      return true;
    }
    // Its parts may be lined up by tables of their own.
    Node table = null;
    for (Node outer = block.closest("table");
        outer != null;
        outer = Nodes.up(outer).closest("table")) {
      table = isDeclaration(outer) ? outer : table;
    }
    if (table == null) {
      return false;
    }
    Node box = table;
    while (Nodes.up(box).is("div,blockquote")
        && Nodes.previous(box) == null
        && Nodes.next(box) == null) {
      box = Nodes.up(box);
    }
    copier.add(box);
    for (Node node = Nodes.next(box);
        node != null && !copier.isCut() && !startsEntry(node);
        node = Nodes.next(node)) {
      copier.add(node);
    }
    return true;
  }

  /** A table of one column and with no sentence only lays out lines. */
  private static boolean isDeclaration(Node table) {
    if (table.first("th," + Nodes.HEADING) != null || table.textLength() > LONGEST) {
      return false;
    }
    Node row = table.first("tr");
    Node cell = row == null ? null : row.first("td");
    return cell != null
        && Nodes.nextElement(cell) == null
        && !table.finds("\\w\\w[.!](\\s|$)", table.text());
  }

  private static boolean startsEntry(Node node) {
    Node table = node.is("table") ? node : node.first("table");
    return node.is(Nodes.HEADING + ",hr,section," + Nodes.NAVIGATION)
        || node.first(Nodes.HEADING) != null
        || (table != null && table.first(ANCHOR) != null);
  }
}
