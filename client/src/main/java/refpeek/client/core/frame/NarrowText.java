package refpeek.client.core.frame;

import java.util.ArrayList;
import java.util.List;
import refpeek.client.core.placement.Rect;
import refpeek.client.rules.sites.Generators;
import refpeek.client.rules.tree.Node;
import refpeek.client.rules.tree.Nodes;

/** Widens text that a page's columns, floats and margins make too narrow. */
final class NarrowText {
  /** Text is widened if it has less than this share of the frame's width. */
  private static final double LEAST_WIDTH = 0.9;

  /** The pixels that a box may lose on both sides together, to an indent or to padding. */
  private static final int INDENT = 48;

  private final Node body;
  private final Ruler ruler;

  NarrowText(Node body, Ruler ruler) {
    this.body = body;
    this.ruler = ruler;
  }

  void widen(List<Node> blocks, Rect room) {
    List<Node> texts = new ArrayList<>(blocks);
    texts.removeIf(
        block ->
            block.first(Nodes.BLOCK) != null
                || block.is("hr,dt")
                || block.closest(
                        "td:not([data-sp]),aside:not([data-sp]),figure," + Generators.FIGURE)
                    != null);
    for (Node heading : texts) {
      if (heading.is(Nodes.HEADING)
          && ExcerptLayout.isPainted(heading, ruler)
          && ruler.styleOf(heading, "float").equals("none")) {
        giveBackWidth(heading, room, false);
      }
    }
    double all = 0;
    double weighed = 0;
    for (Node text : texts) {
      all += text.textLength();
      weighed += text.textLength() * ruler.textWidthOf(text);
    }
    if (all == 0 || weighed / all >= LEAST_WIDTH * room.width()) {
      return;
    }
    boolean isNarrow = weighed / all < (room.width() - INDENT) * LEAST_WIDTH;
    // From the outside in, since each box that is widened widens those in it.
    for (Node block : blocks) {
      if (texts.stream().anyMatch(block::contains)
          && giveBackWidth(block, room, isNarrow)
          && isNarrow) {
        Mends.note(body, "width");
      }
    }
  }

  private boolean giveBackWidth(Node block, Rect room, boolean isNarrow) {
    Node parent = Nodes.up(block);
    while (parent.is("[data-sp]:not(body)")) {
      parent = Nodes.up(parent);
    }
    double outer = parent.is("body") ? room.width() : ruler.textWidthOf(parent);
    boolean isIndented =
        block.is("dd,ul,ol,li,blockquote,pre")
            || ExcerptLayout.isPainted(block, ruler)
            || ruler.pixelsOf(block, "border-left-width") > 0;
    boolean hasColumns =
        !block.finds("^(auto)?$", ruler.styleOf(block, "column-count"))
            || !block.finds("^(auto)?$", ruler.styleOf(block, "column-width"));
    double lost = outer - ruler.textWidthOf(block);
    if (!hasColumns && lost <= (isIndented ? INDENT : 1)) {
      return false;
    }
    if (parent.finds("flex|grid", ruler.styleOf(parent, "display"))) {
      // A flex or grid layout is intended, so stack it only if it makes the text much too narrow.
      if (!isNarrow || lost < outer / 3) {
        return false;
      }
      parent.setAttribute("data-sp-stack", "");
    }
    block.setAttribute("data-sp-full", isIndented ? "indented" : "plain");
    return true;
  }
}
