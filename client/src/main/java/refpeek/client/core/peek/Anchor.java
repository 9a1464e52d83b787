package refpeek.client.core.peek;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.content.Intent;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.placement.Spot;
import refpeek.client.rules.text.Address;

/** The link that a peek is attached to: in the reading page, or in another peek's frame. */
public interface Anchor {
  Address address();

  String text();

  /** Returns what the link's window shows at first, given what the option {@code extent} says. */
  default Query query(boolean isSummaryByDefault) {
    return Query.of(address())
        .with(isSummaryByDefault ? Query.Extent.SUMMARY : Query.Extent.EXCERPT);
  }

  /** Whether both stand for one element of one document. */
  boolean isSameLink(Anchor other);

  /** Returns the link's place in its own document's viewport, or null while it is out of view. */
  @Nullable Spot spot();

  /** Returns how clearly the reader must have asked before its peek may be loaded. */
  Intent neededIntent();

  /** Whether the link has been taken out of its document. */
  boolean isGone();

  /** Whether a fixed or sticky box, such as a header, hides the link. This check is slow. */
  default boolean isCovered() {
    return false;
  }

  /** Scrolls to the link if the reader cannot see it. */
  default void bringIntoView() {}

  void showState(IconState state);

  /** Gives the focus to the link's icon, or else to the link. */
  void focus();
}
