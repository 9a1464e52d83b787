package refpeek.client.core.frame;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Nodes;
import refpeek.client.core.sites.Generators;

/** Makes an excerpt that has been copied into a frame fit there. frame.css reads the marks. */
public final class StillLayout {
  /** The margins inside these belong to their look. */
  private static final String BOX = "p,pre,table,dt,details,blockquote," + Generators.NOTE;

  private static final String VISIBLE = "img,:not(:empty)";

  private StillLayout() {}

  /** Takes the body of the frame's document. */
  public static void apply(Node body) {
    Nodes.up(body).setAttribute("data-sp", "shell");
    body.setAttribute("data-sp", "shell");
    // In so narrow a window code scrolls sideways, which has to work by keyboard too. Tabs lack
    // the script that would give them arrow keys.
    for (Node element : body.all("pre,[role=tab]")) {
      element.setAttribute("tabindex", "0");
    }
    markEdge(body, true);
    markEdge(body, false);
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
    while (child != null && !child.is(VISIBLE)) {
      child = isTop ? child.nextSibling() : child.previousSibling();
    }
    return child;
  }
}
