package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Urls;
import refpeek.client.dom.Window;

/** Shows the live page, with its scripts, scrolled to the target. */
public final class PageSource implements Source {
  /** How a frame's name starts. A page that is out of reach tells by it that it is in a peek. */
  private static final String FRAME_NAME = "refpeek-";

  private static final int POLL_INTERVAL = 25;

  /** Whether this window is a peek's frame. */
  public static boolean isPeek(Window window) {
    return window != window.getParent() && Regex.finds("^" + FRAME_NAME, window.getName());
  }

  @Override
  public void fill(Load load) {
    // A page's scripts count visits and store things, so it is not loaded on a guess.
    load.whenWanted(() -> open(load));
  }

  private static void open(Load load) {
    Element frame = Browser.document().createElement("iframe");
    // A name that was used before would make the browser restore that frame's page after Back.
    frame.setAttribute("name", FRAME_NAME + (int) (Browser.now() % 1e9));
    Sandbox.mountPage(load, frame);
    Cleanup polling = new Cleanup();
    load.cleanup.add(polling::run);
    load.cleanup.listen(
        frame,
        "load",
        event -> {
          polling.run();
          present(load, frame.getContentDocument());
        });
    ScrollGuard.hold(load, frame);

    presentOnceParsed(load, frame, polling);
  }

  /** The load event waits for every image; the text is worth showing before that. */
  private static void presentOnceParsed(Load load, Element frame, Cleanup polling) {
    polling.run();
    Document document = frame.getContentDocument();
    if (document == null) {
      return;
    }
    if (document.getReadyState().equals("interactive")
        && !document.getUrl().equals("about:blank")) {
      present(load, document);
      // WebKit's scroll comes after the deferred scripts, when the reader may have ended the hold.
      load.cleanup.listen(document, "DOMContentLoaded", event -> ScrollGuard.hold(load, frame));
    } else {
      polling.after(POLL_INTERVAL, () -> presentOnceParsed(load, frame, polling));
    }
  }

  private static void present(Load load, @Nullable Document document) {
    if (document == null && Urls.isOwn(load.url) && !Urls.isFile(load.url)) {
      // A page of ours is within reach, unless it refused the frame or led to another site.
      load.receiver.fail(Problem.FAILED);
    } else {
      load.receiver.ready(document, document == null ? "" : FramedPage.title(document), Load.PAGE);
    }
  }
}
