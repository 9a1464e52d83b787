package refpeek.client.browser.window;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.JsValue;

/** Makes the system's Back button close a window, without adding a history entry. */
final class BackButton {
  private final Runnable close;
  private final Cleanup watchers;
  private boolean isCaught;
  private @Nullable HTMLDocument frame;

  BackButton(Runnable close, Cleanup cleanup) {
    this.close = close;
    watchers = cleanup.part();
  }

  /** Android notifies only the focused document, so the window's frame needs a watcher too. */
  void update(boolean isCaughtNow, @Nullable HTMLDocument frameNow) {
    if (isCaughtNow == isCaught && Elements.isSame(frameNow, frame)) {
      return;
    }
    isCaught = isCaughtNow;
    frame = frameNow;
    watchers.run();
    if (isCaught) {
      watch(Browser.page());
      if (frameNow != null) {
        Browser.attempt(() -> watch(frameNow));
      }
    }
  }

  private void watch(HTMLDocument document) {
    JsValue watcher = Browser.watchForClose(document);
    if (watcher.exists()) {
      watchers.listenIfSupported(watcher, "close", close);
      watchers.add(() -> watcher.call("destroy"));
    }
  }
}
