package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import refpeek.client.dom.Url;
import refpeek.client.placement.Spot;

/** The link that a peek hangs from: in the reading page, or in another peek's frame. */
abstract class Anchor {
  final Url url;
  final String text;

  /** Tells this link from the others of its document. */
  final JSObject key;

  Anchor(Url url, String text, JSObject key) {
    this.url = url;
    this.text = text;
    this.key = key;
  }

  /** Returns the link's place in its own document's viewport, or null while it is out of view. */
  abstract @Nullable Spot spot();

  /** Whether the link has been taken out of its document. */
  abstract boolean isGone();

  /** Shows one of the states of {@link Icons} on the link's icon, if it has one. */
  abstract void setState(int state);

  abstract void focus();
}
