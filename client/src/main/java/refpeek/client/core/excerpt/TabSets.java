package refpeek.client.core.excerpt;

import refpeek.client.core.sites.Generators;

/** Recognises a set of tabs, which works only whole and in its own layout. */
final class TabSets {
  static final String RADIO = "input[type=radio]";

  private TabSets() {}

  /** Whether this element holds a set of tabs. */
  static boolean isSet(Node node) {
    return node.remember("is a set of tabs", () -> hasTabs(node));
  }

  private static boolean hasTabs(Node node) {
    Node child = node.firstChild();
    while (child != null && !child.is(RADIO + ",[role=tablist]," + Generators.TAB_LIST)) {
      child = child.nextSibling();
    }
    return child != null;
  }
}
