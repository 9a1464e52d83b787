package refpeek.client.browser.frame;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.dom.Styles;
import refpeek.client.browser.dom.Viewports;
import refpeek.client.core.excerpt.Descriptions;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.frame.FirstScreen;
import refpeek.client.core.placement.Rect;

/** Fits an excerpt, still or live, into its frame, and scrolls to what the reader is after. */
public final class ExcerptView implements FirstScreen.Ruler {
  /**
   * What the title bar, the padding and a small heading leave a picture less than the window has.
   */
  private static final int AROUND_PICTURE = 95;

  private final HTMLDocument frame;
  private final HTMLElement scroller;
  private final FirstScreen screen;
  private final @Nullable Node spot;

  private int confinedWidth;

  /** Must come once the frame has its styles. */
  public ExcerptView(HTMLDocument frame, String fragment, String title) {
    this.frame = frame;
    scroller = Documents.scroller(frame);
    screen = new FirstScreen(DomNode.bodyOf(frame), this);

    screen.shrinkRepeatedHeading(
        title, Styles.pixels(frame.getDocumentElement(), "--sp-text-size"));
    spot = screen.markSpot(fragment);
  }

  /** Should come before anything is measured in the frame, since it restyles every element. */
  public static void limitPictures(HTMLDocument frame, int windowHeight) {
    Styles.setNumber(
        frame.getDocumentElement(), "--sp-picture-height", windowHeight - AROUND_PICTURE, "px");
  }

  /** Scrolls to the marked words, or else to the description. The frame must have its size. */
  public void scrollToPoint() {
    keepNarrow();
    Rect viewport = Viewports.visible(frame);
    if (viewport.height() > 0 && scroller.getScrollHeight() > viewport.height()) {
      Node wanted = spot == null ? Descriptions.first(DomNode.bodyOf(frame)) : spot;
      if (wanted != null) {
        Geometry.scrollBy(scroller, 0, screen.scrollToShow(wanted, viewport));
      }
    }
  }

  /** Keeps the frame from scrolling sideways. It costs next to nothing while it does not. */
  public void keepNarrow() {
    int overflow = scroller.getScrollWidth() - scroller.getClientWidth();
    if (overflow > 1 && overflow != confinedWidth && !Styles.isVertical(Documents.body(frame))) {
      confinedWidth = overflow;
      screen.confineWideBlocks(Viewports.visible(frame));
    }
  }

  @Override
  public Rect boxOf(Node node) {
    return node.name().isEmpty()
        ? Geometry.ofContent(DomNode.element(node))
        : Geometry.of(DomNode.element(node));
  }

  @Override
  public boolean spills(Node element) {
    HTMLElement box = DomNode.element(element);
    return box.getScrollWidth() > box.getClientWidth() + 1 && !scrolls(element);
  }

  @Override
  public boolean scrolls(Node element) {
    return !Styles.computed(DomNode.element(element), "overflow-x").equals("visible");
  }

  @Override
  public int fontSizeOf(Node element) {
    return Styles.pixels(DomNode.element(element), "font-size");
  }
}
