package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** One tab with its panel, in the three ways that pages build tabs. */
final class Tabs {
  private static final String RADIO = "input[type=radio]";

  private Tabs() {}

  /** Whether this element holds a set of tabs, which works only whole and in its own layout. */
  static boolean isSet(Node node) {
    Node control = node.first(RADIO + ",[role=tablist]");
    return control != null && node.isSameAs(control.parent());
  }

  /** Copies the tab that the target is or labels, and says whether there is one. */
  static boolean copy(Node target, Copier copier) {
    Node part = target.closest("label,input,[role=tab]");
    if (part == null && target.is("[role=tabpanel]")) {
      part = target.anchor(target.attribute("aria-labelledby"));
    }
    if (part != null && part.is("label")) {
      part = part.anchor(part.attribute("for"));
    }
    if (part != null && part.is(RADIO)) {
      copyRadioTab(part, copier);
      return true;
    }
    Node panel = part == null ? null : part.anchor(part.attribute("aria-controls"));
    if (part != null && panel != null) {
      copier.addRevealed(part).setAttribute("aria-selected", "true");
      copier.addRevealed(panel);
    }
    return panel != null;
  }

  private static void copyRadioTab(Node radio, Copier copier) {
    copier.addRevealed(radio);
    Node labels = Nodes.next(radio);
    Node panels = labels == null ? null : Nodes.next(labels);
    if (Nodes.is(labels, "label")) {
      // Button, label and panel take turns.
      copier.add(labels);
      copier.add(panels);
      return;
    }
    // All buttons come first, then a box of labels and a box of panels.
    int index = 0;
    for (Node node = radio.previousSibling(); node != null; node = node.previousSibling()) {
      if (node.is(RADIO)) {
        index++;
      }
    }
    copier.add(child(labels, index));
    copier.add(child(panels, index));
  }

  private static @Nullable Node child(@Nullable Node box, int index) {
    Node child = box == null ? null : Nodes.from(box.firstChild());
    for (int i = 0; i < index && child != null; i++) {
      child = Nodes.next(child);
    }
    return child;
  }
}
