package refpeek.client.excerpt;

/** One entry of a list or a table, without its neighbours. */
final class Entries {
  private Entries() {}

  /** Copies all terms or signatures that share a definition, and that definition. */
  static void copyDefinition(Node part, Copier copier) {
    Node first = part;
    for (Node node = part; node != null; node = node.previousSibling()) {
      if (node.is("dd") && first.is("dt")) {
        break;
      }
      if (node.is("dt,dd")) {
        first = node;
      }
    }
    boolean isDefined = false;
    for (Node node = first;
        node != null && !(isDefined && node.is("dt"));
        node = node.nextSibling()) {
      isDefined |= node.is("dd");
      copier.add(node);
    }
  }

  /** Copies a row under its table's column headings. */
  static void copyRow(Node row, Copier copier) {
    Node table = row.closest("table");
    Node top = table == null ? null : table.first("tr");
    if (top != null && !top.isSameAs(row) && top.first("td") == null) {
      copier.add(top);
    }
    copier.add(row);
  }

  /** Copies a list item, which keeps its number. */
  static void copyItem(Node item, Copier copier) {
    int number = 0;
    for (Node node = item; node != null; node = node.previousSibling()) {
      if (node.is("li")) {
        number++;
      }
    }
    Node copy = copier.addRevealed(item);
    if (Nodes.up(item).is("ol:not([start]):not([reversed])") && !item.is("[value]")) {
      copy.setAttribute("value", "" + number);
    }
  }
}
