package refpeek.client.excerpt;

/** A heading with what follows it, whether or not the page has section elements. */
final class Sections {
  /** Sphinx's rubric is a heading below all levels. */
  private static final String HEADING = Nodes.HEADING + ",p.rubric";

  private static final int LOWEST_RANK = 7;

  /** What a page lists after its last section. */
  private static final String NOTES = "div.footnote,.footnotes,#footnotes";

  /** How much text a heading's wrapper may add: a permalink, a badge, a line above it. */
  private static final int WRAPPER_TEXT = 100;

  private Sections() {}

  /** Copies the section that the block heads, and says whether it heads one. */
  static boolean copy(Node block, Copier copier) {
    Node heading = block.is(HEADING) ? block : block.first(HEADING);
    if (heading == null || !Nodes.contains(wrapper(heading), block)) {
      return false;
    }
    copyUntil(wrapper(heading), rank(heading), NOTES + ",footer", copier);
    return true;
  }

  /** Copies text that is in no block of its own, up to the next anchor or heading. */
  static void copyLooseText(Node start, Copier copier) {
    copyUntil(start, LOWEST_RANK, "a[name],hr", copier);
  }

  private static void copyUntil(Node start, int rank, String end, Copier copier) {
    copier.add(start);
    for (Node node = start.nextSibling();
        node != null && !copier.isCut;
        node = node.nextSibling()) {
      Node heading =
          node.is(HEADING)
              ? node
              : node.is("aside,blockquote,details,table") ? null : node.first(HEADING);
      if (node.is(end) || (heading != null && rank(heading) <= rank)) {
        return;
      }
      copier.add(node);
    }
  }

  /** Returns the outermost element that is only there for the heading; at least the heading. */
  private static Node wrapper(Node heading) {
    Node wrapper = heading;
    int most = 2 * heading.text().length() + WRAPPER_TEXT;
    while (true) {
      Node after = Nodes.next(wrapper);
      while (after != null && after.is("a,span,button")) {
        after = Nodes.next(after);
      }
      Node parent = Nodes.up(wrapper);
      if (after != null
          || parent.is("body,main,article,section,li,dd,td,[role=main]")
          || parent.replace("\\s+", parent.text(), " ").length() > most) {
        return wrapper;
      }
      wrapper = parent;
    }
  }

  private static int rank(Node heading) {
    int rank = 1;
    while (rank < LOWEST_RANK && !heading.is("h" + rank)) {
      rank++;
    }
    return rank;
  }
}
