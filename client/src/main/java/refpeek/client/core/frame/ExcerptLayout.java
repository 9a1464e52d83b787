package refpeek.client.core.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Nodes;
import refpeek.client.core.sites.Generators;
import refpeek.client.core.sites.Libraries;

/** Makes an excerpt, copied or cropped, fit into its frame. frame.css reads the marks. */
public final class ExcerptLayout {
  /** The margins inside these belong to their look. */
  private static final String BOX = "p,pre,table,dt,details,blockquote," + Generators.NOTE;

  private static final String UNSEEN = ":empty:not(img),script,style,[data-sp-off],[data-sp-store]";

  private ExcerptLayout() {}

  /** Takes the body of the frame's document. */
  public static void fit(Node body) {
    Nodes.up(body).setAttribute("data-sp", "shell");
    body.setAttribute("data-sp", "shell");
    markEdge(body, true);
    markEdge(body, false);
  }

  /** Returns the innermost box around all of the text, whose background is the text's ground. */
  public static Node groundOf(Node body) {
    Node inner = outermostChild(body, false);
    boolean wraps =
        inner != null
            && (inner.is("[data-sp]")
                || (inner.is("div[data-sp-first][data-sp-last]") && inner.first("h1") != null));
    return inner != null && wraps ? groundOf(inner) : body;
  }

  /** Makes up for the scripts that a copy lacks. */
  public static void standInForScripts(Node body) {
    DeadControls.disable(body);
    // In so narrow a window code scrolls sideways, which has to work by keyboard too. Tabs lack
    // the script that would give them arrow keys.
    for (Node element : body.all("pre,[role=tab]")) {
      element.setAttribute("tabindex", "0");
    }
  }

  /** Returns the blocks that are worth a copy button: neither line numbers nor diagrams. */
  public static List<Node> codeBlocks(Node body) {
    List<Node> blocks = body.all("pre");
    blocks.removeIf(
        block ->
            !block.finds("[^\\d\\s]", block.text())
                || block.is("[data-sp=shell]," + Libraries.DIAGRAM)
                || block.first("pre,svg") != null);
    return blocks;
  }

  /**
   * Whether the excerpt needs a hidden paragraph ahead of its own. Themes style a page's first
   * paragraph as its lead, which that of a later section is not.
   */
  public static boolean needsHiddenLead(Node main) {
    return main.first("h1") == null && main.first("h2+p,h3+p,h4+p") != null;
  }

  /** Marks the blocks at the top or the bottom, whose outer margins would be wasted. */
  private static void markEdge(Node body, boolean isTop) {
    Node block = body;
    while (block != null && !block.is(BOX)) {
      block = outermostChild(block, isTop);
      if (block != null) {
        block.setAttribute(isTop ? "data-sp-first" : "data-sp-last", "");
      }
    }
  }

  private static @Nullable Node outermostChild(Node parent, boolean isTop) {
    Node child = isTop ? parent.firstChild() : parent.lastChild();
    while (child != null && (child.name().isEmpty() || child.is(UNSEEN))) {
      child = isTop ? child.nextSibling() : child.previousSibling();
    }
    return child;
  }
}
