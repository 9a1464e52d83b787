package refpeek.client.core.frame;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Nodes;
import refpeek.client.core.excerpt.NoteLists;
import refpeek.client.core.excerpt.Pages;
import refpeek.client.core.excerpt.Titles;
import refpeek.client.core.placement.Rect;
import refpeek.client.core.sites.Generators;
import refpeek.client.core.sites.Libraries;

/** Decides what of an excerpt is in view when its window opens. frame.css reads the marks. */
public final class FirstScreen {
  /** What only a browser can tell. All boxes are in the frame's viewport. */
  public interface Ruler {
    /** Returns the box of an element, or of a text node's text. */
    Rect boxOf(Node node);

    /** Whether the element's content is wider than it, and it does not scroll. */
    boolean spills(Node element);

    boolean scrolls(Node element);

    int fontSizeOf(Node element);
  }

  private static final String WIDE = "data-sp-wide";

  /** A heading that the title bar repeats is made smaller if it is this much larger than text. */
  private static final double LARGEST_REPEATED = 1.125;

  /** How much of the wanted text must be in view, in px: about two lines. */
  private static final int ENOUGH = 48;

  /** How far down the frame the wanted text may start, once that has to scroll. */
  private static final double DEEPEST_SHARE = 0.55;

  private static final int MARGIN = 8;

  private final Node body;
  private final Ruler ruler;

  /** Takes the body of the frame's document. */
  public FirstScreen(Node body, Ruler ruler) {
    this.body = body;
    this.ruler = ruler;
  }

  /**
   * Makes the first heading small if the title bar repeats it, and lesser ones no larger than that.
   */
  public void shrinkRepeatedHeading(String title, int textSize) {
    List<Node> headings =
        body.all(Nodes.HEADING + "," + Generators.PAGE_TITLE + "," + Nodes.CAPTION);
    headings.removeIf(FirstScreen::isCroppedAway);
    if (headings.isEmpty() || !Titles.of(headings.get(0)).equals(title)) {
      return;
    }
    // All are measured before any is changed, which would mean a new layout each time.
    headings.removeIf(
        heading -> {
          Node inner = heading.first(Generators.BLOCK_TITLE);
          return ruler.fontSizeOf(inner == null ? heading : inner) <= textSize * LARGEST_REPEATED;
        });
    headings.forEach(heading -> heading.setAttribute("data-sp-small", ""));
  }

  /** Makes each block that is too wide scroll by itself, so that the frame does not. */
  public void confineWideBlocks(Rect viewport) {
    List<Node> wide = new ArrayList<>();
    findWideBlocks(body, viewport, wide);
    for (Node block : wide) {
      block.setAttribute(WIDE, "");
      block.setAttribute("tabindex", "0");
    }
  }

  /** Marks a target that lies within a text, and returns it. Returns null for any other target. */
  public @Nullable Node markSpot(String fragment) {
    Node chosenNote = body.first("[" + NoteLists.MARK + "]");
    if (chosenNote != null) {
      return chosenNote;
    }
    Node target = Pages.target(body, fragment);
    if (target == null
        || target.is(Nodes.BLOCK)
        || target.first(Nodes.BLOCK) != null
        || target.closest(
                "dt,summary,label,[role=tab],input,"
                    + Nodes.HEADING
                    + ","
                    + Nodes.CAPTION
                    + ","
                    + Libraries.TYPESET_FORMULA)
            != null
        || !hasTextBefore(target)) {
      return null;
    }
    // An empty anchor stands for what follows it on its line.
    Node next = target.nextSibling();
    Node spot =
        Nodes.isBlank(target)
                && next != null
                && !next.name().isEmpty()
                && !next.is(Nodes.BLOCK + ",br")
            ? next
            : target;
    spot.setAttribute(NoteLists.MARK, "");
    return spot;
  }

  /** Returns how far to scroll down so that the first words of this node are in view. */
  public double scrollToShow(Node wanted, Rect viewport) {
    Rect box = ruler.boxOf(wanted);
    if (Math.min(box.bottom(), box.top() + ENOUGH) <= viewport.bottom()) {
      return 0;
    }
    // Start at the top of a block, with as much of what leads up to the text as fits.
    double highest = box.top() - viewport.height() * DEEPEST_SHARE;
    double start =
        wanted.is("[" + NoteLists.MARK + "]") ? box.top() - viewport.height() / 3 : box.top();
    for (Node node = wanted; node != null && !node.is("body"); node = node.parent()) {
      for (Node block = node; block != null; block = block.previousSibling()) {
        Rect before =
            block.is(Nodes.BLOCK) && !isCroppedAway(block) ? ruler.boxOf(block) : Rect.NONE;
        if (before.height() > 0 && before.top() < highest) {
          return start - MARGIN;
        }
        start = before.height() > 0 ? Math.min(start, before.top()) : start;
      }
    }
    return start - MARGIN;
  }

  private void findWideBlocks(Node parent, Rect viewport, List<Node> wide) {
    for (Node child = parent.firstChild(); child != null; child = child.nextSibling()) {
      if (child.name().isEmpty() || child.is("[" + Crop.OFF + "],[" + WIDE + "],svg")) {
        continue;
      }
      boolean isBox = child.is(Nodes.BLOCK) && !child.is("[data-sp=shell],tbody,tr,td,th");
      Rect box = isBox ? ruler.boxOf(child) : Rect.NONE;
      boolean sticksOut =
          box.right() > viewport.right() + 1 || (box.left() < -1 && box.width() > viewport.width());
      if (isBox && (sticksOut || (child.first(Nodes.BLOCK) == null && ruler.spills(child)))) {
        wide.add(child);
      } else if (!isBox || !ruler.scrolls(child)) {
        findWideBlocks(child, viewport, wide);
      }
    }
  }

  private static boolean hasTextBefore(Node inline) {
    for (Node node = inline;
        !node.is(Nodes.BLOCK) && node.parent() != null;
        node = Nodes.up(node)) {
      Node before = Nodes.previous(node);
      if (before != null) {
        return !before.is(Nodes.BLOCK);
      }
    }
    return false;
  }

  private static boolean isCroppedAway(Node element) {
    return element.closest("[" + Crop.OFF + "]") != null;
  }
}
