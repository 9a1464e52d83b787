package refpeek.client.core.frame;

import java.util.ArrayList;
import java.util.List;
import refpeek.client.core.placement.Rect;
import refpeek.client.rules.page.Descriptions;
import refpeek.client.rules.sites.Generators;
import refpeek.client.rules.sites.Libraries;
import refpeek.client.rules.tree.Node;
import refpeek.client.rules.tree.Nodes;
import refpeek.client.rules.tree.Walk;

/**
 * The net under a theme's styles: measures an excerpt once it is laid out, and mends text that is
 * narrow, covered or too wide. It only sets marks, which frame.css reads.
 */
public final class Legibility {
  private static final String MENDED = "data-sp-mended";
  private static final String WIDE = "data-sp-wide";
  private static final String WRAP = "data-sp-wrap";
  private static final String TABLE = "data-sp-table";

  /** Text that has less of the frame's width than this share gets what its boxes hold back. */
  private static final double LEAST_WIDTH = 0.9;

  /** A box may keep this many px on its two sides: an indent, or the padding inside a border. */
  private static final int INDENT = 48;

  /** A cell with a sentence needs this many times its font size. */
  private static final int NARROWEST_CELL = 10;

  private static final int SENTENCE_LENGTH = 30;
  private static final int MOST_STACKED_COLUMNS = 4;
  private static final int MOST_BLOCKS = 60;

  private final Node body;
  private final Ruler ruler;

  /** Takes the body of the frame's document. */
  public Legibility(Node body, Ruler ruler) {
    this.body = body;
    this.ruler = ruler;
  }

  /** Lists on the frame's root what had to be mended, for a site's owner to see. */
  public static void noteMend(Node body, String fault) {
    Node root = Nodes.up(body);
    if (!root.attribute(MENDED).contains(fault)) {
      root.setAttribute(MENDED, (root.attribute(MENDED) + " " + fault).trim());
    }
  }

  /** Runs all checks. The frame must have its width. */
  public void mend() {
    ExcerptLayout.fitTop(body, ruler);
    List<Node> blocks = new ArrayList<>();
    Walk.inside(body, node -> collectBlock(node, blocks));
    Rect frame = ruler.boxOf(body);
    Rect room =
        new Rect(
            frame.left() + ruler.pixelsOf(body, "padding-left"),
            frame.top(),
            frame.right() - ruler.pixelsOf(body, "padding-right"),
            frame.bottom());
    uncover(blocks, room);
    widen(blocks, room);
    wrapSignatures(blocks, room);
    for (Node block : blocks) {
      if (block.is("table")) {
        relieve(block, room);
      }
    }
  }

  private Walk.Step collectBlock(Node node, List<Node> blocks) {
    if (node.isText()
        || node.is("svg,[" + Crop.OFF + "]")
        || (!node.is(Nodes.BLOCK) && node.first(Nodes.BLOCK) == null)
        || !ruler.isShown(node)) {
      return Walk.Step.SKIP;
    }
    if (!node.is("[data-sp],tbody,tr,td,th") && !Nodes.isBlank(node)) {
      blocks.add(node);
    }
    return blocks.size() < MOST_BLOCKS ? Walk.Step.ENTER : Walk.Step.STOP;
  }

  /** Puts a box that is placed by coordinates into the flow, if its text lies on other text. */
  private void uncover(List<Node> blocks, Rect room) {
    for (Node placed : blocks) {
      boolean isPlaced =
          placed.finds("absolute|fixed", ruler.styleOf(placed, "position"))
              || ruler.pixelsOf(placed, "margin-top") < -ruler.pixelsOf(placed, "font-size");
      if (isPlaced
          && !placed.finds(
              "hidden|^0", ruler.styleOf(placed, "opacity") + ruler.styleOf(placed, "visibility"))
          && ruler.boxOf(placed).width() > 1
          && ruler.boxOf(placed).overlaps(room)
          && blocks.stream().anyMatch(other -> liesOn(placed, other))) {
        placed.setAttribute("data-sp-flow", "");
        noteMend(body, "overlap");
      }
    }
  }

  private boolean liesOn(Node placed, Node other) {
    if (placed.contains(other) || other.contains(placed) || other.first(Nodes.BLOCK) != null) {
      return false;
    }
    Rect box = ruler.boxOf(placed);
    Rect core = new Rect(box.left() + 3, box.top() + 3, box.right() - 3, box.bottom() - 3);
    return ruler.linesOf(other).stream().anyMatch(core::overlaps);
  }

  private void widen(List<Node> blocks, Rect room) {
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
      weighed += text.textLength() * widthOf(text);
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
        noteMend(body, "width");
      }
    }
  }

  private boolean giveBackWidth(Node block, Rect room, boolean isNarrow) {
    Node parent = Nodes.up(block);
    while (parent.is("[data-sp]:not(body)")) {
      parent = Nodes.up(parent);
    }
    double outer = parent.is("body") ? room.width() : widthOf(parent);
    boolean isIndented =
        block.is("dd,ul,ol,li,blockquote,pre")
            || ExcerptLayout.isPainted(block, ruler)
            || ruler.pixelsOf(block, "border-left-width") > 0;
    boolean hasColumns =
        !block.finds("^(auto)?$", ruler.styleOf(block, "column-count"))
            || !block.finds("^(auto)?$", ruler.styleOf(block, "column-width"));
    double lost = outer - widthOf(block);
    if (!hasColumns && lost <= (isIndented ? INDENT : 1)) {
      return false;
    }
    if (parent.finds("flex|grid", ruler.styleOf(parent, "display"))) {
      // Things that stand side by side on purpose stay so, unless the text suffers.
      if (!isNarrow || lost < outer / 3) {
        return false;
      }
      parent.setAttribute("data-sp-stack", "");
    }
    block.setAttribute("data-sp-full", isIndented ? "indented" : "plain");
    return true;
  }

  private double widthOf(Node block) {
    boolean isInColumns =
        !block.finds("^(auto|1)?$", ruler.styleOf(Nodes.up(block), "column-count"));
    double width =
        ruler.boxOf(block).width()
            - ruler.pixelsOf(block, "padding-left")
            - ruler.pixelsOf(block, "padding-right");
    return isInColumns ? width / 2 : width;
  }

  /**
   * A listing may scroll sideways, but not a signature, or running text, in a code block or not.
   */
  private void wrapSignatures(List<Node> blocks, Rect room) {
    Node description = Descriptions.first(body);
    for (Node block : blocks) {
      boolean isSignature =
          block.is("dt," + Nodes.HEADING + "," + Generators.SIGNATURE)
              || (description != null
                  && block.precedes(description)
                  && !block.contains(description)
                  && block.first("th,img") == null)
              || (block.is("pre")
                  && block.first("a[href]") != null
                  && !Descriptions.hasSentence(body));
      boolean isLines = block.is("pre,table") || block.first(Nodes.BLOCK) == null;
      boolean isText =
          block.is("p,dd,li")
              && !Walk.finds(
                  block, Nodes.MEDIA + "," + Libraries.FORMULA + "," + Libraries.TYPESET_FORMULA);
      boolean isProse = Descriptions.isPreformattedProse(block);
      if (isLines
          && (isSignature || isText || isProse)
          && block.closest("[" + WRAP + "]") == null
          && isTooWide(block, room)) {
        block.setAttribute(WRAP, isProse ? "prose" : "code");
        if (block.is("table") && isTooWide(block, room)) {
          block.setAttribute(TABLE, "inline");
        }
      }
    }
  }

  private boolean isTooWide(Node block, Rect room) {
    Node code = block.first("code");
    return ruler.overflows(block)
        || ruler.boxOf(block).right() > room.right() + 1
        || (code != null && ruler.overflows(code));
  }

  /** Gives a squeezed column the widths that the theme has fixed, or else a line of its own. */
  private void relieve(Node table, Rect room) {
    Node cell = table.first("td~td,th~td");
    Node row = cell == null ? null : cell.parent();
    if (row == null || table.is("[" + TABLE + "]")) {
      return;
    }
    boolean isSqueezed = hasSqueezedCell(table, room);
    if (isSqueezed || isTooWide(table, room)) {
      table.setAttribute(TABLE, "fluid");
    }
    if (!isSqueezed) {
      return;
    }
    if (hasSqueezedCell(table, room)) {
      table.setAttribute(
          TABLE, row.all("td,th").size() <= MOST_STACKED_COLUMNS ? "stacked" : "roomy");
    }
    noteMend(body, "table");
  }

  private boolean hasSqueezedCell(Node table, Rect room) {
    List<Node> cells = table.all("td");
    for (Node cell : cells.subList(0, Math.min(cells.size(), MOST_BLOCKS))) {
      if (cell.textLength() > SENTENCE_LENGTH
          && cell.first("pre,table") == null
          && Descriptions.hasSentence(cell)) {
        Rect box = ruler.boxOf(cell);
        double shown =
            Math.min(box.right(), room.right())
                - Math.max(box.left(), room.left())
                - (box.width() - widthOf(cell));
        if (box.width() > 0 && shown < NARROWEST_CELL * ruler.pixelsOf(cell, "font-size")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Makes each block that is too wide scroll by itself, so that the frame does not. */
  public void confineWideBlocks(Rect viewport) {
    List<Node> wide = new ArrayList<>();
    Walk.inside(body, node -> findWideBlock(node, viewport, wide));
    for (Node block : wide) {
      block.setAttribute(WIDE, "");
      block.setAttribute("tabindex", "0");
    }
  }

  private Walk.Step findWideBlock(Node node, Rect viewport, List<Node> wide) {
    if (node.isText() || node.is("[" + Crop.OFF + "],[" + WIDE + "],svg")) {
      return Walk.Step.SKIP;
    }
    if (!node.is(Nodes.BLOCK) || node.is("[data-sp=shell],tbody,tr,td,th")) {
      return Walk.Step.ENTER;
    }
    Rect box = ruler.boxOf(node);
    boolean scrolls = !ruler.styleOf(node, "overflow-x").equals("visible");
    boolean sticksOut =
        box.right() > viewport.right() + 1 || (box.left() < -1 && box.width() > viewport.width());
    if (sticksOut || (!scrolls && node.first(Nodes.BLOCK) == null && ruler.overflows(node))) {
      wide.add(node);
      return Walk.Step.SKIP;
    }
    return scrolls ? Walk.Step.SKIP : Walk.Step.ENTER;
  }
}
