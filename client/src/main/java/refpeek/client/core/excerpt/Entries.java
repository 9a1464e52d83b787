package refpeek.client.core.excerpt;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.sites.Generators;

/** One entry of a list or a table, without its neighbours. */
final class Entries {
  /** How much text a cell may have besides the heading that names its row. */
  private static final int CELL_TEXT = 200;

  /** How many of one entry's terms are kept on each side of the target. An index has more. */
  private static final int MOST_BESIDE = 30;

  private Entries() {}

  /** Copies all terms or signatures that share a definition, and that definition. */
  static void copyDefinition(Node part, Copier copier) {
    Node list = Nodes.up(part);
    Node definition = part.is("dd") ? startOfRun(part, copier) : Nodes.nextMatch(part, "dd");
    // Some authors leave the definition empty, and write beside or below it.
    boolean isBare = definition == null || Nodes.skipBlanks(definition) == null;
    if (isBare && list.is("td>dl")) {
      copyRow(Nodes.up(Nodes.up(list)), copier);
      return;
    }
    Node term = part.is("dt") ? part : Nodes.previousMatch(part, "dt");
    if (term != null) {
      copyTermsAround(term, copier);
    }
    for (Node node = definition;
        node != null && !node.is("dt") && !copier.isCut();
        node = node.nextSibling()) {
      copier.add(node);
    }
    Node below = isBare ? Nodes.next(list) : null;
    if (!Nodes.is(below, Nodes.HEADING + ",dl,section," + Generators.SECTION)) {
      Sections.copyLooseText(below, copier);
    }
  }

  private static void copyTermsAround(Node term, Copier copier) {
    int fromOwnOn = 0;
    for (Node node = startOfRun(term, copier);
        node != null && !node.is("dd");
        node = node.nextSibling()) {
      if (node.isSameAs(term) || (fromOwnOn > 0 && node.is("dt"))) {
        fromOwnOn++;
      }
      if (fromOwnOn > 1 + MOST_BESIDE && copier.allowsGap()) {
        return;
      }
      copier.add(node);
    }
  }

  /** Returns the first to be kept of the terms, or the definitions, that lead up to this one. */
  private static Node startOfRun(Node part, Copier copier) {
    Node first = part;
    for (int kept = 0; ; kept++) {
      Node earlier = Nodes.previousMatch(first, "dt,dd");
      if (earlier == null
          || !earlier.is(part.name())
          || (kept == MOST_BESIDE && copier.allowsGap())) {
        return first;
      }
      first = earlier;
    }
  }

  /** Copies a signature that is a paragraph, and the box or the paragraphs that describe it. */
  static void copySignature(Node signature, Copier copier) {
    copier.add(signature);
    for (Node node = Nodes.next(signature);
        node != null && !copier.isCut();
        node = Nodes.next(node)) {
      boolean isBox = node.is("div,blockquote") && node.first("p") != null;
      Node top = isBox ? node.first(Nodes.HEADING + ",p") : node;
      if (Signatures.isParagraph(top)
          || Nodes.is(top, Nodes.HEADING + ",section,[id]," + Nodes.NAVIGATION)) {
        return;
      }
      copier.add(node);
      if (isBox) {
        return;
      }
    }
  }

  /** Returns the row in which a heading names what the other cells tell of, or null. */
  static @Nullable Node rowNamedBy(Node heading) {
    Node cell = heading.closest("td,th");
    if (cell == null || (Nodes.next(cell) == null && Nodes.previous(cell) == null)) {
      return null;
    }
    // A table that lays out a page has whole sections in a cell.
    return cell.textLength() < heading.textLength() + CELL_TEXT
            && cell.all(Nodes.HEADING).size() == 1
        ? Nodes.up(cell)
        : null;
  }

  /** Copies a row under its table's column headings. */
  static void copyRow(Node row, Copier copier) {
    Node table = row.closest("table");
    Node top = table == null ? null : table.first("tr");
    if (top != null && !top.isSameAs(row) && top.first("td") == null) {
      copier.add(top);
    }
    copier.add(row);
    // A row with an empty first cell goes on with the one above, as Doxygen's descriptions do.
    Node below = Nodes.next(row);
    Node cell = below == null ? null : below.first("td,th");
    if (cell != null && Nodes.isBlank(cell)) {
      copier.add(below);
    }
  }
}
