package refpeek.client.browser.page;

import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Mutations;
import refpeek.client.browser.dom.Observers;
import refpeek.client.browser.dom.Viewports;

/**
 * Reports whatever may have changed a document's layout or theme. It costs nothing while at rest.
 */
public final class LayoutWatch {
  private static final List<String> EVENTS =
      List.of(
          "scroll",
          "load",
          "change",
          "toggle",
          "transitionend",
          "animationend",
          "fullscreenchange");

  private LayoutWatch() {}

  /** Watches a document until the cleanup runs. */
  public static void of(HTMLDocument document, Cleanup cleanup, Runnable onChange) {
    for (String type : EVENTS) {
      cleanup.listen(document, type, event -> onChange.run());
    }
    cleanup.listen(Documents.window(document), "resize", event -> onChange.run());
    Mutations.watchAll(
        document,
        cleanup,
        changes -> {
          if (hasPageChange(changes)) {
            onChange.run();
          }
        });
    if (Observers.areSupported()) {
      Observers.watchSize(document.getDocumentElement(), cleanup, onChange);
    }
  }

  /** Watches the reading page, and its screen and address too. */
  public static void ofReadingPage(Cleanup cleanup, Runnable onChange) {
    of(Browser.page(), cleanup, onChange);
    cleanup.listenIfSupported(Viewports.visualOf(Browser.page()), "scroll", onChange);
    cleanup.listenIfSupported(Viewports.visualOf(Browser.page()), "resize", onChange);
    cleanup.listenIfSupported(
        Browser.mediaQuery("(prefers-color-scheme:dark)"), "change", onChange);
    cleanup.listenIfSupported(Browser.globals().get("navigation"), "currententrychange", onChange);
    cleanup.listen(Window.current(), "popstate", event -> onChange.run());
    if (!Observers.areSupported()) {
      poll(cleanup.part(), onChange);
    }
  }

  private static void poll(Cleanup next, Runnable onChange) {
    onChange.run();
    next.run();
    next.beforePaint(() -> poll(next, onChange));
  }

  /** Ignores changes to our own windows and icons, which would otherwise cause endless redraws. */
  private static boolean hasPageChange(JSArrayReader<Mutations.Change> changes) {
    for (int i = 0; i < changes.getLength(); i++) {
      if (Elements.closest(changes.get(i).getTarget(), ".sp-layer," + Icons.SELECTOR) == null) {
        return true;
      }
    }
    return false;
  }
}
