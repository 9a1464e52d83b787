package refpeek.client.browser.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.core.frame.ReadingPlace;
import refpeek.client.core.frame.SavedPlace;
import refpeek.client.core.placement.Rect;

/** Notes the reader's place in a frame, and scrolls to it again. */
public final class FramePlace {
  private FramePlace() {}

  public static @Nullable ReadingPlace in(HTMLDocument frame) {
    return ReadingPlace.in(DomNode.bodyOf(frame), node -> Geometry.of(DomNode.element(node)));
  }

  public static @Nullable SavedPlace save(HTMLDocument frame) {
    ReadingPlace place = in(frame);
    return place == null ? null : SavedPlace.of(place, DomNode.bodyOf(frame));
  }

  /**
   * Scrolls to the place, and says whether the frame has it.
   *
   * @param following stops keeping the previous place in view, and is reused to keep this one
   */
  public static boolean restore(HTMLDocument frame, @Nullable SavedPlace saved, Cleanup following) {
    ReadingPlace place = saved == null ? null : saved.findIn(DomNode.bodyOf(frame));
    if (!scrollTo(frame, place)) {
      return false;
    }
    following.run();
    if (!Documents.readyState(frame).equals("complete")) {
      // Until a page has loaded, its styles may change and the browser scrolls to its fragment.
      Window window = Documents.window(frame);
      for (String type : List.of("load", "scroll")) {
        following.listen(frame, type, event -> scrollTo(frame, place));
      }
      following.listen(window, "pageshow", event -> scrollTo(frame, place));
      following.listen(window, "pageshow", event -> following.afterPaint(following::run));
      following.runOnInput(window);
    }
    return true;
  }

  public static boolean scrollTo(HTMLDocument frame, @Nullable ReadingPlace place) {
    Rect box = place == null ? Rect.NONE : Geometry.of(DomNode.element(place.block()));
    if (place == null || box.height() == 0) {
      return false;
    }
    Geometry.scrollBy(Documents.scroller(frame), 0, place.distanceFrom(box));
    return true;
  }
}
