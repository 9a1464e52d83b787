package refpeek.client.core.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.excerpt.Node;

/** Finds what an element of a still excerpt is in the live page that takes its place. */
public final class Counterparts {
  private final Node still;
  private final Node live;

  /** Takes the two bodies. */
  public Counterparts(Node still, Node live) {
    this.still = still;
    this.live = live;
  }

  /** Returns the element of the same kind and rank, or null. Links must have the same address. */
  public @Nullable Node of(Node element) {
    List<Node> others = alike(element, live);
    List<Node> own = alike(element, still);
    for (int i = 0; i < Math.min(own.size(), others.size()); i++) {
      if (own.get(i).isSameAs(element)) {
        return others.get(i);
      }
    }
    return null;
  }

  private static List<Node> alike(Node element, Node body) {
    List<Node> found = body.all(element.name());
    found.removeIf(
        other ->
            !other.attribute("href").equals(element.attribute("href"))
                || other.closest("[" + Crop.OFF + "],[data-sp-filler]") != null);
    return found;
  }
}
