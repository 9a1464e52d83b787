package refpeek.client.core.frame;

import refpeek.client.rules.tree.Node;
import refpeek.client.rules.tree.Nodes;

/** Keeps note of what had to be mended in a frame. */
public final class Mends {
  private static final String MENDED = "data-sp-mended";

  private Mends() {}

  /** Lists on the frame's root what had to be mended, for a site's owner to see. */
  public static void note(Node body, String fault) {
    Node root = Nodes.up(body);
    if (!root.attribute(MENDED).contains(fault)) {
      root.setAttribute(MENDED, (root.attribute(MENDED) + " " + fault).trim());
    }
  }
}
