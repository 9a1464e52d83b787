package refpeek.client.core.excerpt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.sites.Generators;

/** One tab with its panel, built from radio buttons or from ARIA roles. */
final class Tabs {

  private Tabs() {}

  /** Copies the tab that the target is or labels, and says whether there is one. */
  static boolean copy(Node target, Copier copier) {
    Node part =
        target.is("[role=tabpanel]," + Generators.TAB_PANEL)
            ? target.anchor(target.attribute("aria-labelledby"))
            : target.closest("label,input,[role=tab]," + Generators.TAB);
    if (part != null && part.is("label")) {
      part = part.anchor(part.attribute("for"));
    }
    if (part != null && part.is(TabSets.RADIO)) {
      copyRadioTab(part, copier);
      return true;
    }
    // Asciidoctor's tabs get their roles from a script.
    Node panel =
        part == null
            ? null
            : part.anchor(
                part.is("[aria-controls]")
                    ? part.attribute("aria-controls")
                    : part.attribute("id") + Generators.TAB_PANEL_ID_SUFFIX);
    if (part != null && panel != null) {
      copier.addRevealed(part).setAttribute("aria-selected", "true");
      copier.addRevealed(panel);
    }
    return panel != null;
  }

  private static void copyRadioTab(Node radio, Copier copier) {
    int index = radio.position(TabSets.RADIO);
    Node labels = Nodes.next(radio);
    Node panels = labels == null ? null : Nodes.next(labels);
    copier.keepPositionOf(radio);
    copier.addRevealed(radio);
    if (!Nodes.is(labels, "label")) {
      // All buttons come first, then a box of labels and a box of panels.
      for (Node box = labels; box != null; box = box.isSameAs(labels) ? panels : null) {
        copier.keepPositionOf(box);
        copier.keepPositionOf(child(box, index));
        copier.add(child(box, index));
      }
      return;
    }
    copier.add(labels);
    if (Nodes.is(panels, Nodes.BLOCK)) {
      // Button, label and panel take turns.
      copier.add(panels);
      return;
    }
    // Buttons and labels share a box. A script picks from the box of panels after it.
    Node panel = child(Nodes.next(Nodes.up(radio)), index);
    if (panel != null && panel.is("div")) {
      copier.keepPositionOf(panel);
      copier
          .addRevealed(panel)
          .setAttribute("class", panel.attribute("class") + " " + Generators.SHOWN_PANEL_CLASS);
    }
  }

  private static @Nullable Node child(@Nullable Node box, int index) {
    List<Node> children = box == null ? List.of() : box.remember("tab parts", () -> partsOf(box));
    return index <= children.size() ? children.get(index - 1) : null;
  }

  private static List<Node> partsOf(Node box) {
    List<Node> parts = new ArrayList<>();
    for (Node part = Nodes.skipBlanks(box.firstChild()); part != null; part = Nodes.next(part)) {
      parts.add(part);
    }
    return parts;
  }
}
