package refpeek.client.core.frame;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.placement.Rect;
import refpeek.client.rules.tree.Node;

/** A {@link ReadingPlace} that can be found again in another document. */
public record SavedPlace(Bookmark block, Rect box) {
  public static SavedPlace of(ReadingPlace place, Node body) {
    return new SavedPlace(Bookmark.of(place.block(), body), place.box());
  }

  public @Nullable ReadingPlace findIn(Node body) {
    Node found = block.findIn(body);
    return found == null ? null : new ReadingPlace(found, box);
  }
}
