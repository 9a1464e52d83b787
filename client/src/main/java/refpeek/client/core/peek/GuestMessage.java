package refpeek.client.core.peek;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.frame.Bookmark;
import refpeek.client.core.frame.SavedPlace;
import refpeek.client.core.json.Json;
import refpeek.client.core.placement.Rect;
import refpeek.client.core.placement.Spot;

/**
 * A message between a peek and a page in its frame that it cannot access. The two may be of
 * different releases, so codes and field names must not change.
 */
public enum GuestMessage {
  // From the page.
  READY(1),
  TOGGLE(2),
  ESCAPE(3),
  NAVIGATE(4),
  MOVED(5),
  POINT(6),
  // To the page.
  FOCUS(7),
  SHOW_CLOSED(8),
  SHOW_PREVIEWED(9),
  SHOW_OPEN(10),
  SCROLL(11);

  private final int code;

  GuestMessage(int code) {
    this.code = code;
  }

  /** Returns the kind of a message, or null if it is none of ours. */
  public static @Nullable GuestMessage kindOf(Json message) {
    for (GuestMessage kind : values()) {
      if (kind.code == message.get("refpeek").number()) {
        return kind;
      }
    }
    return null;
  }

  public static GuestMessage showing(IconState state) {
    return switch (state) {
      case CLOSED -> SHOW_CLOSED;
      case PREVIEWED -> SHOW_PREVIEWED;
      case OPEN -> SHOW_OPEN;
    };
  }

  /**
   * Returns the index, among the page's {@code a} elements, of the link that a message is about.
   */
  public static int linkIn(Json message) {
    return (int) message.get("link").number();
  }

  /** Returns where that link is, or null if it is out of view. */
  public static @Nullable Spot spotIn(Json message) {
    return message.has("box")
        ? new Spot(
            rectOf(message.get("box")),
            rectOf(message.get("icon")),
            message.get("rtl").isTrue(),
            message.get("vertical").isTrue())
        : null;
  }

  /** Returns the fields of a message of this kind about the link with this index. */
  public Map<String, Object> about(int link) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("refpeek", code);
    fields.put("link", link);
    return fields;
  }

  /** Returns the same, with the link's address, text and place. */
  public Map<String, Object> describing(int index, Anchor link) {
    Map<String, Object> fields = about(index);
    fields.put("url", link.address().href());
    fields.put("text", link.text());
    Spot spot = link.spot();
    if (spot != null) {
      fields.put("box", fieldsOf(spot.link()));
      fields.put("icon", fieldsOf(spot.icon()));
      fields.put("rtl", spot.rightToLeft());
      fields.put("vertical", spot.isVertical());
    }
    return fields;
  }

  public static Map<String, Object> scrollingTo(SavedPlace place) {
    Map<String, Object> fields = SCROLL.about(place.block().rank());
    fields.put("name", place.block().name());
    fields.put("text", place.block().words());
    fields.put("scope", place.block().scope());
    fields.put("count", place.block().count());
    fields.put("box", fieldsOf(place.box()));
    return fields;
  }

  public static SavedPlace placeIn(Json message) {
    return new SavedPlace(
        new Bookmark(
            message.text("name"),
            message.text("text"),
            message.text("scope"),
            linkIn(message),
            (int) message.get("count").number()),
        rectOf(message.get("box")));
  }

  /** Whole pixels are enough, and keep Java's Double out of the script. */
  private static Map<String, Object> fieldsOf(Rect rect) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("left", (int) rect.left());
    fields.put("top", (int) rect.top());
    fields.put("right", (int) rect.right());
    fields.put("bottom", (int) rect.bottom());
    return fields;
  }

  private static Rect rectOf(Json box) {
    return new Rect(
        box.get("left").number(),
        box.get("top").number(),
        box.get("right").number(),
        box.get("bottom").number());
  }
}
