package refpeek.client.browser.page;

import java.util.List;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.dom.Viewports;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Nodes;

/**
 * Keeps text that the reader has seen from moving. An icon that comes too late for the first paint
 * takes no width, until its paragraph has scrolled out of view.
 */
final class TightIcons {
  private static final String CLASS = "sp-tight";

  private final HTMLDocument document;
  private final Cleanup nextReview = new Cleanup();
  private boolean hasAny;
  private boolean isReviewDue;

  TightIcons(HTMLDocument document) {
    this.document = document;
  }

  void listen(Cleanup cleanup) {
    cleanup.add(nextReview::run);
    cleanup.listen(document, "scroll", event -> reviewSoon());
  }

  /** Whether a wider line at this link could move something that is in view. */
  boolean couldMoveView(HTMLElement link) {
    // One cell can change the widths of all of a table's columns.
    HTMLElement table = Elements.closest(link, "table");
    HTMLElement block = table == null ? Elements.closest(link, Nodes.BLOCK) : table;
    return Geometry.of(block == null ? link : block).overlaps(Viewports.visible(document));
  }

  void tighten(HTMLElement icon) {
    icon.getClassList().add(CLASS);
    hasAny = true;
    reviewSoon();
  }

  /** Makes a change that may lengthen the text above the viewport, and keeps the view still. */
  void keepingView(Runnable change) {
    // Most browsers see to that themselves.
    HTMLElement seen =
        Browser.supportsStyle("overflow-anchor:auto")
            ? null
            : document.elementFromPoint(
                (int) Viewports.visible(document).width() / 2,
                (int) Viewports.visible(document).height() / 2);
    double before = seen == null ? 0 : Geometry.of(seen).top();
    change.run();
    double moved = seen == null ? 0 : Geometry.of(seen).top() - before;
    if (moved != 0) {
      Geometry.scrollBy(Documents.scroller(document), 0, moved);
    }
  }

  private void reviewSoon() {
    if (hasAny && !isReviewDue) {
      isReviewDue = true;
      nextReview.run();
      nextReview.afterPaint(this::review);
    }
  }

  private void review() {
    isReviewDue = false;
    List<Node> unseen = DomNode.of(document.getDocumentElement()).all("." + CLASS);
    hasAny = unseen.removeIf(icon -> couldMoveView(DomNode.element(icon)));
    if (!unseen.isEmpty()) {
      keepingView(() -> unseen.forEach(icon -> DomNode.element(icon).getClassList().remove(CLASS)));
    }
  }
}
