package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** Gets from the element that an anchor names to the kind of thing it stands for. */
final class Targets {
  private static final String CAPTION = "caption,figcaption,p.caption,.code-block-caption";

  /** Where a label at the start belongs to what follows, not to the whole. */
  private static final String PAGE_LEVEL = "body,main,article,section,[role=main],dd,div.section";

  private Targets() {}

  static void copy(Node target, Copier copier) {
    Node owner = target.closest("summary");
    if (owner == null) {
      owner = target.closest(Nodes.HEADING + ",dt," + CAPTION);
    }
    if (owner != null) {
      copyBlock(owner, copier);
    } else if (!Tabs.copy(target, copier)) {
      Node meant = Nodes.isBlank(target) ? labelled(target) : null;
      if (meant != null) {
        copy(meant, copier);
      } else if (target.is(Nodes.BLOCK) || target.first(Nodes.BLOCK) != null) {
        copyBlock(target, copier);
      } else {
        copyAroundInline(target, copier);
      }
    }
  }

  /** Returns what an empty element labels, or null where it stands within a line of text. */
  private static @Nullable Node labelled(Node label) {
    Node parent = Nodes.up(label);
    Node previous = Nodes.previous(label);
    Node next = Nodes.next(label);
    if (next == null && previous == null) {
      return parent.is("body") ? null : parent;
    }
    if (next == null) {
      // The last thing in its block: it names what comes after that block.
      for (Node n = parent; next == null && !n.is("body,main,[role=main]"); n = Nodes.up(n)) {
        next = Nodes.next(n);
      }
      return !Nodes.is(previous, Nodes.BLOCK)
          ? null
          : Nodes.is(next, Nodes.BLOCK) ? next : previous;
    }
    if (!next.is(Nodes.BLOCK)) {
      return null;
    }
    // Docutils writes an element's further ids as its first children.
    boolean namesParent =
        previous == null
            && label.is("span")
            && !parent.is(PAGE_LEVEL)
            && !next.is(Nodes.HEADING + ",section");
    return namesParent ? parent : next;
  }

  private static void copyAroundInline(Node inline, Copier copier) {
    Node top = inline;
    while (!Nodes.up(top).is(Nodes.BLOCK)) {
      top = Nodes.up(top);
    }
    Node block = Nodes.up(top);
    Node figure = block.closest("figure,div.figure");
    if (figure != null) {
      copier.add(figure);
    } else if (block.is("body,main,article,section")
        || block.first(Nodes.HEADING + ",hr") != null) {
      Sections.copyLooseText(top, copier);
    } else {
      copyBlock(block, copier);
    }
  }

  private static void copyBlock(Node block, Copier copier) {
    if (block.is("summary," + CAPTION)) {
      copier.addRevealed(Nodes.up(block));
    } else if (block.is("dt,dd")) {
      Entries.copyDefinition(block, copier);
    } else if (block.is("tr,td,th")) {
      Entries.copyRow(block.is("tr") ? block : Nodes.up(block), copier);
    } else if (block.is("li")) {
      Entries.copyItem(block, copier);
    } else if (!Sections.copy(block, copier)) {
      // A code block's colours are on the boxes around it.
      Node whole = block;
      while (block.is("pre") && Nodes.up(whole).is("div[class*=highlight]")) {
        whole = Nodes.up(whole);
      }
      copier.addRevealed(whole);
      if (block.is("p") && block.finds(":\\s*$", block.text())) {
        copier.add(Nodes.next(block));
      }
    }
  }
}
