package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Urls;
import refpeek.client.dom.Window;
import refpeek.client.excerpt.Node;
import refpeek.client.excerpt.Pages;
import refpeek.client.excerpt.Titles;

/** Makes a whole page fit to be read in a small frame. */
public final class FramedPage {
  private static final int ROOM_ABOVE_TARGET = 12;

  private FramedPage() {}

  /** Marks the page as framed, hides what surrounds its content and scrolls to its target. */
  public static void present(Document document, Cleanup cleanup) {
    document.getDocumentElement().getClassList().add("sp-iframe-document");
    if (document.getBody() == null) {
      return;
    }
    Element target = target(document);
    Element main = Dom.mainContent(document);
    if (target == null || main.contains(target)) {
      isolate(main);
      FrameTheme.paint(document);
    }
    if (target != null) {
      scrollTo(target);
      // Late images and fonts move the target. Follow it, until the reader takes over.
      Cleanup following = new Cleanup();
      cleanup.add(following::run);
      Window window = document.getDefaultView();
      following.listen(document, "load", event -> scrollTo(target));
      following.listen(window, "pageshow", event -> scrollTo(target));
      following.runOnInput(window);
    }
  }

  /** Returns what to call the page's target. */
  public static String title(Document document) {
    Element target = target(document);
    String title = target == null ? "" : Titles.of(new DomNode(target));
    return title.isEmpty() ? document.getTitle() : title;
  }

  private static @Nullable Element target(Document document) {
    String fragment = Urls.fragment(document.getDefaultView().getLocation());
    Node target = Pages.target(new DomNode(document.getDocumentElement()), fragment);
    return target == null ? null : DomNode.unwrap(target);
  }

  /** Marks the way down to the main content; the style sheet hides all that is beside it. */
  private static void isolate(Element main) {

    main.setAttribute("data-sp", "main");
    for (Element e = main.getParentElement(); e != null; e = e.getParentElement()) {
      e.setAttribute("data-sp", "path");
    }
  }

  // scrollIntoView would scroll the reading page too.
  private static void scrollTo(Element target) {
    for (Element e = target.getParentElement(); e != null; e = e.getParentElement()) {
      if (e.matches("details")) {
        e.setAttribute("open", "");
      }
      if (Dom.scrolls(e)) {
        scroll(e, target, e.getBoundingClientRect().getTop());
      }
    }
    scroll(target.getOwnerDocument().getScrollingElement(), target, 0);
  }

  private static void scroll(Element scroller, Element target, double top) {
    scroller.scrollAtOnce(0, target.getBoundingClientRect().getTop() - top - ROOM_ABOVE_TARGET);
  }
}
