package refpeek.client.core.excerpt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.sites.Generators;

/** Collects the nodes that the rules choose, in the page's order, until there is enough text. */
final class Copier {
  /** After this much text from the title on, the next heading ends a page's opening. */
  private static final int OPENING_LENGTH = 200;

  /** Style sheets spell out one rule for each position, and stop well before this one. */
  private static final int LAST_STYLED_POSITION = 64;

  private final Node body;
  private final int limit;
  private final Chrome chrome;
  private final List<Part> parts = new ArrayList<>();

  /** The parts that are ancestors of the target. */
  private final List<Part> shells = new ArrayList<>();

  private boolean isCut;
  private boolean hasGaps;
  private int length;
  private @Nullable Opening opening;

  /** Whether a step line was left out last, so that the rule below it is too. */
  private boolean isBelowStepLine;

  /** The length from which a heading ends the excerpt. */
  private int openingEnd = Excerpt.WHOLE;

  /** Whether the last thing copied announces more, so that a cut must not follow it. */
  private boolean owesContent = true;

  Copier(Node pageBody, int limit, Chrome chrome) {
    this.chrome = chrome;
    this.limit = limit;
    body = pageBody.copy(false);
    addShell(pageBody, body);
  }

  List<Part> parts() {
    return parts;
  }

  /** Returns the copy of the page's body, with all that has been added. */
  Node body() {
    return body;
  }

  /** Whether something was left out because the limit had been reached. */
  boolean isCut() {
    return isCut;
  }

  /** Whether the target has more than was copied: beyond the limit, or between what was added. */
  boolean isIncomplete() {
    return isCut || hasGaps;
  }

  /** Says whether some of the target may be left out. If so, the caller must do that. */
  boolean allowsGap() {
    hasGaps |= limit != Excerpt.WHOLE;
    return hasGaps;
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

  /** Adds empty, hidden copies of the elements ahead of this one, for CSS that counts siblings. */
  void keepPositionOf(@Nullable Node node) {
    if (node == null || node.position("*") > LAST_STYLED_POSITION) {
      return;
    }
    Node into = shell(Nodes.up(node), true);
    for (Node sibling = Nodes.up(node).firstChild();
        sibling != null && !sibling.isSameAs(node);
        sibling = sibling.nextSibling()) {
      Node original = sibling;
      if (!original.name().isEmpty()
          && parts.stream().noneMatch(part -> part.original().isSameAs(original))) {
        Node filler = original.copy(false);
        List.of("id", "name", "for", "checked", "src").forEach(filler::removeAttribute);
        filler.setAttribute("hidden", "");
        filler.setAttribute("data-sp-filler", "");
        into.append(filler);
        parts.add(new Part(original, filler, Part.Kind.FILLER));
      }
    }
  }

  /** Adds a list item, which keeps its number. */
  void addItem(Node item) {
    Node copy = addRevealed(item);
    if (Nodes.up(item).is("ol:not([start]):not([reversed])") && !item.is("[value]")) {
      copy.setAttribute("value", String.valueOf(item.position("li")));
    }
  }

  /** Adds only the lines around an element if its block is long, and says whether it is. */
  boolean addPassage(Node inline, Node block) {
    Passage passage = isCut ? null : Passage.around(inline, block, limit);
    if (passage != null) {
      Node box = passage.box();
      copyBetween(passage.first(), passage.last(), box, shell(Nodes.up(box), true))
          .removeAttribute("hidden");
      isCut = true;
    }
    return passage != null;
  }

  /** Adds the page's title and the start of its main content. */
  void addOpening(Node pageBody, Node main) {
    Opening page = new Opening(pageBody, main, chrome);
    opening = page;
    Node outerName = page.outerName();
    add(outerName);
    // A manual page has its summary in the box with its name.
    if (outerName != null && !Nodes.up(outerName).contains(main)) {
      for (Node node = Nodes.next(outerName); node != null; node = Nodes.next(node)) {
        if (node.is(Nodes.HEADING) || Descriptions.hasProse(node)) {
          add(node);
        }
      }
    }
    Node node = page.start();
    while (node != null && !isCut) {
      add(node);
      node = Nodes.after(node, main);
    }
    // Some pages hold nothing but a table of contents.
    opening = null;
    if (owesContent) {
      add(page.contents());
    }
  }

  private Node copy(Node node, Node into) {
    boolean isBlank = Nodes.isBlank(node);
    boolean isHeading = node.is(Nodes.HEADING + "," + Generators.PAGE_TITLE);
    if (chrome.holds(node) || (opening != null && opening.leavesOut(node))) {
      return into;
    }
    // A long declaration or list of subclasses must not use up the room of the description.
    boolean awaitsDescription = opening != null && opening.isDescriptionAhead();
    isCut |=
        (awaitsDescription
                ? length / 4 > limit
                : length > (isHeading ? Math.min(limit, openingEnd) : limit))
            && !owesContent
            && !isBlank
            && startsLine(node);
    boolean splits = !isHeading && !isCut && !fitsWhole(node) && canSplit(node);
    Node copy = node.copy(!splits && !isCut);
    if (splits) {
      for (Node child = node.firstChild(); child != null && !isCut; child = child.nextSibling()) {
        if (!isStepLineOrItsRule(child)) {
          copy(child, copy);
        }
      }
    } else if (!isBlank) {
      if (opening != null) {
        opening.noteCopied(node);
      }
      if (isHeading && opening != null && limit != Excerpt.WHOLE) {
        openingEnd = Math.min(openingEnd, length + OPENING_LENGTH);
      }
      length += node.textLength();
      owesContent = isHeading || node.is("dt,summary,caption");
    }
    if (!isCut || (splits && !Nodes.isBlank(copy))) {
      into.append(copy);
      parts.add(new Part(node, copy, splits ? Part.Kind.CONTAINER : Part.Kind.WHOLE));
    }
    return copy;
  }

  /** Copies a node without what it has ahead of the first node, or behind the last. */
  private Node copyBetween(@Nullable Node first, @Nullable Node last, Node node, Node into) {
    Node start = childHolding(first, node);
    Node end = childHolding(last, node);
    boolean isWhole = start == null && end == null;
    Node copy = node.copy(isWhole);
    into.append(copy);
    parts.add(new Part(node, copy, isWhole ? Part.Kind.WHOLE : Part.Kind.CONTAINER));
    Node child = isWhole ? null : start != null ? start : node.firstChild();
    while (child != null) {
      boolean isEnd = child.isSameAs(end);
      copyBetween(child.isSameAs(start) ? first : null, isEnd ? last : null, child, copy);
      child = isEnd ? null : child.nextSibling();
    }
    return copy;
  }

  private static @Nullable Node childHolding(@Nullable Node inner, Node parent) {
    Node child = parent.isSameAs(inner) ? null : inner;
    while (child != null && !parent.isSameAs(child.parent())) {
      child = child.parent();
    }
    return child;
  }

  private boolean isStepLineOrItsRule(Node node) {
    if (node.name().isEmpty()) {
      return false;
    }
    boolean isRule = isBelowStepLine && node.is("hr");
    isBelowStepLine = Wayfinding.isStepLine(node);
    return isRule || isBelowStepLine;
  }

  /** Whether nothing in the node would be cut or left out, so that its children need no look. */
  private boolean fitsWhole(Node node) {
    return opening == null
        && !isBelowStepLine
        && node.textLength() <= limit - length
        && !Wayfinding.mayHoldStepLine(node)
        && !chrome.liesIn(node);
  }

  /** Whether a cut may fall inside. Some things are of use only whole, unless they are huge. */
  private boolean canSplit(Node node) {
    boolean isUnit = node.is(Nodes.MEDIA + ",tr,figure,pre,dt,summary") || TabSets.isSet(node);
    boolean hasLines = node.first(Nodes.BLOCK + ",br") != null || node.is("pre,pre>code");
    return hasLines && (!isUnit || node.textLength() / 4 > limit);
  }

  private static boolean startsLine(Node node) {
    Node before = node.previousSibling();
    return node.is(Nodes.BLOCK)
        || Nodes.is(before, "br")
        || (before != null
            && Nodes.up(node).is("pre,pre>code")
            && node.finds("\\n[ \\t]*$", before.text()));
  }

  /** Returns the copy of an ancestor, which is made, with those above it, on the first call. */
  private Node shell(Node original, boolean isParent) {
    for (Part shell : shells) {
      if (shell.original().isSameAs(original)) {
        return shell.copy();
      }
    }
    Node parent = original.parent();
    if (parent == null) {
      return body;
    }
    Node copy = original.copy(false);
    copy.removeAttribute("hidden");
    shell(parent, isParent && original.is("thead,tbody,tfoot")).append(copy);
    Node summary = original.is("details") ? original.first("summary") : null;
    if (summary != null) {
      // Browsers make up a summary where there is none, so one that is not wanted stays, hidden.
      Node label = summary.copy(!original.is("[open]"));
      if (original.is("[open]")) {
        label.setAttribute("hidden", "");
      }
      copy.append(label);
      parts.add(new Part(summary, label, Part.Kind.WHOLE));
    }
    if (original.is("details")) {
      copy.setAttribute("open", "");
    } else if (!isParent
        || !(original.is("dl,ol,ul,table,thead,tbody,tfoot") || TabSets.isSet(original))) {
      copy.setAttribute("data-sp", "shell");
    }
    addShell(original, copy);
    return copy;
  }

  private void addShell(Node original, Node copy) {
    Part shell = new Part(original, copy, Part.Kind.CONTAINER);
    shells.add(shell);
    parts.add(shell);
  }
}
