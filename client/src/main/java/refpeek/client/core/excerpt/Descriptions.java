package refpeek.client.core.excerpt;

import org.jspecify.annotations.Nullable;

/** Finds where an excerpt says what its target is. */
public final class Descriptions {
  private Descriptions() {}

  /** Returns the node at which the description's first words stand, or null if there is none. */
  public static @Nullable Node first(Node excerptBody) {
    return excerptBody.first("p:not([hidden]):not([data-sp-off])");
  }
}
