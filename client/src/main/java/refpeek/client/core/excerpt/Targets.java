package refpeek.client.core.excerpt;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.sites.Generators;
import refpeek.client.core.sites.Libraries;

/** Gets from the element that an anchor names to the kind of thing it stands for. */
final class Targets {
  /** Where a label at the start belongs to what follows, not to the whole. */
  private static final String PAGE_LEVEL =
      "body,main,article,section,[role=main],dd," + Generators.SECTION;

  private Targets() {}

  static void copy(Node target, Copier copier) {
    Node formula = target.closest(Libraries.TYPESET_FORMULA);
    if (formula != null) {
      copyAroundInline(formula, copier);
      return;
    }
    Node owner = target.closest("summary");
    if (owner == null) {
      owner = target.closest(Nodes.HEADING + ",dt," + Nodes.CAPTION);
    }
    if (owner != null) {
      copyBlock(owner, copier);
    } else if (!Tabs.copy(target, copier)) {
      Node meant = Nodes.isBlank(target) ? labelled(target) : null;
      if (meant != null && meant.name().isEmpty()) {
        Sections.copyLooseText(meant, copier);
      } else if (meant != null) {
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
    if (next != null && Wayfinding.isStepLine(next) && Nodes.next(next) != null) {
      return Nodes.next(next);
    }
    if (next == null && previous == null) {
      return parent.is("body") ? null : parent;
    }
    if (next == null) {
      // The last thing in its block: it names what comes after that block.
      for (Node n = parent; next == null && !n.is("body,main,[role=main]"); n = Nodes.up(n)) {
        next = Nodes.next(n);
      }
      if (Nodes.is(previous, Nodes.BLOCK)) {
        return Nodes.is(next, Nodes.BLOCK) ? next : previous;
      }
      // Where end tags are left out, an anchor on a line of its own falls into the block before.
      Node before = label.previousSibling();
      boolean standsAlone =
          label.is("p") || (before != null && label.finds("\\n *$", before.text()));
      return Nodes.is(next, standsAlone ? Nodes.BLOCK : Nodes.HEADING) ? next : null;
    }
    if (!next.is(Nodes.BLOCK)) {
      return null;
    }
    // Docutils and DocBook name a figure, table or note by its first children.
    boolean namesParent =
        previous == null
            && !parent.is(PAGE_LEVEL)
            && !next.is(Nodes.HEADING + ",section")
            && Nodes.nextMatch(next, "a[name],a[id],span[id]") == null;
    return namesParent ? parent : next;
  }

  private static void copyAroundInline(Node inline, Copier copier) {
    Node top = inline;
    while (!Nodes.up(top).is(Nodes.BLOCK)) {
      top = Nodes.up(top);
    }
    Node block = Nodes.up(top);
    boolean isLoose =
        block.is("body,main,article,section") || block.first(Nodes.HEADING + ",hr") != null;
    if (!isLoose
        && (copier.addPassage(inline, block) || Declarations.copy(inline, block, copier))) {
      return;
    }
    Node figure = block.closest(Nodes.FIGURE);
    if (figure != null) {
      copier.add(figure);
    } else if (isLoose) {
      Sections.copyLooseText(Nodes.skipBlanks(top), copier);
    } else {
      copyBlock(block, copier);
    }
  }

  private static void copyBlock(Node block, Copier copier) {
    Node onlyTerm =
        block.is("dl") && block.first("dd~dt,div>dt") == null ? block.first("dt") : null;
    Node row = block.is(Nodes.HEADING) ? Entries.rowNamedBy(block) : null;
    if (row != null) {
      Entries.copyRow(row, copier);
    } else if (onlyTerm != null) {
      Entries.copyDefinition(onlyTerm, copier);
    } else if (block.is("summary," + Nodes.CAPTION)) {
      copier.addRevealed(Nodes.up(block));
    } else if (block.is("dt,dd")) {
      Entries.copyDefinition(block, copier);
    } else if (block.is("tr,td,th")) {
      Entries.copyRow(block.is("tr") ? block : Nodes.up(block), copier);
    } else if (block.is("li")) {
      copier.addItem(block);
    } else if (!Sections.copy(block, copier)) {
      copyPlainBlock(block, copier);
    }
  }

  /** Whether code follows, and the paragraph's last sentence is unfinished or points to it. */
  private static boolean leadsToExample(Node paragraph) {
    Node next = Nodes.next(paragraph);
    while (next != null && next.is("div,blockquote,figure")) {
      next = Nodes.skipBlanks(next.firstChild());
    }
    String text = paragraph.text();
    return Nodes.is(next, "pre")
        && (!paragraph.finds(Line.SENTENCE_END, text)
            || paragraph.finds(
                "\\b(example|following|follows|below|like (this|so))\\b[^.]{0,200}\\.\\s*$", text));
  }

  private static void copyPlainBlock(Node block, Copier copier) {
    Node parent = Nodes.up(block);
    Node words = Nodes.skipBlanks(block.firstChild());
    if (words != null && Nodes.next(words) != null) {
      words = null;
    }
    boolean opensEntry = block.is("td>p,th>p,li>p") && Nodes.previous(block) == null;
    // A code block's colours are on the boxes around it.
    if (opensEntry || block.is(Generators.CODE_IN_BOX)) {
      copyBlock(parent, copier);
    } else if (Signatures.isParagraph(block) && !Nodes.is(words, "p>b,p>strong,p>a[name]")) {
      Entries.copySignature(block, copier);
    } else if (Nodes.is(words, "p>b,p>strong,p>a[name]")) {
      // A line in bold serves as a heading.
      Sections.copyLooseText(block, copier);
    } else {
      copier.addRevealed(block);
      // A line that ends in a colon, or only links to itself, announces the next block.
      boolean announces =
          (block.is("p") && (block.finds("[:：]\\s*$", block.text()) || leadsToExample(block)))
              || (words != null
                  && words.is("a")
                  && words.attribute("href").equals("#" + block.attribute("id")));
      Node next = announces ? Nodes.next(block) : null;
      if (next != null && !Sections.copy(next, copier)) {
        copier.add(next);
      }
      Node listing = next == null ? block : next;
      Node callouts = listing.first(Generators.CALLOUT_MARK) == null ? null : Nodes.next(listing);
      if (Nodes.is(callouts, Generators.CALLOUT_LIST)) {
        copier.add(callouts);
      }
    }
  }
}
