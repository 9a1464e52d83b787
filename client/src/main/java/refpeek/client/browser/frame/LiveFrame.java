package refpeek.client.browser.frame;

import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.core.excerpt.Nodes;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.frame.Caption;
import refpeek.client.core.text.Address;

/** A frame with the page itself in it, whose scripts run. */
public final class LiveFrame {
  /** Hears of the page. It may be ready more than once, as it loads or redirects. */
  public interface Listener {
    void ready(Framed page);

    /** A page of our own site is empty, has refused the frame, or has led to another site. */
    void failed(Problem problem);
  }

  /** How a frame's name starts. A page that is out of reach tells by it that it is in a peek. */
  private static final String NAME_START = "refpeek-";

  private static final int POLL_INTERVAL = 25;

  private final HTMLIFrameElement frame = newFrame();
  private final Address address;
  private final boolean isOwn;
  private final Listener listener;
  private final Cleanup cleanup;
  private final Cleanup polling;

  public LiveFrame(Address address, Listener listener, Cleanup cleanup) {
    this.address = address;
    this.listener = listener;
    this.cleanup = cleanup;
    isOwn = address.hasOriginOf(Browser.pageAddress());
    polling = cleanup.part();
  }

  /** Whether this window is a peek's frame. */
  public static boolean isPeek(Window window) {
    return !Elements.isSame(window, window.getParent()) && window.getName().startsWith(NAME_START);
  }

  /** Returns a frame whose name tells a page in it that it is in a peek. */
  static HTMLIFrameElement newFrame() {
    HTMLIFrameElement frame = (HTMLIFrameElement) Browser.page().createElement("iframe");
    // A name that was used before would make the browser restore that frame's page after Back.
    frame.setName(NAME_START + (int) (JSDate.now() % 1e9));
    return frame;
  }

  /** Mounts the frame, and starts to load the page. */
  public void open(FrameHolder holder) {
    // A frame's first address adds no history entry.
    if (!isOwn) {
      Sandbox.mountForPage(frame, holder);
      frame.setSourceAddress(address.href());
      FocusGuard.watch(frame, cleanup);
    } else if (address.isFile()) {
      // Such a page is out of reach, and navigates the reading page itself when a link is clicked.
      frame.setSourceAddress(address.href());
      holder.mount(frame);
    } else {
      PageGuard.load(frame, address.href(), holder, cleanup);
    }
    cleanup.listen(frame, "load", event -> report());
    ScrollGuard.hold(frame, cleanup);
    reportOnceParsed();
  }

  /** The load event waits for every image, and the text is worth showing before that. */
  private void reportOnceParsed() {
    polling.run();
    HTMLDocument document = frame.getContentDocument();
    if (document == null) {
      return;
    }
    if (Documents.readyState(document).equals("interactive")
        && !Documents.url(document).equals("about:blank")) {
      report();
      // WebKit's scroll comes after the deferred scripts, when the reader may have ended the hold.
      cleanup.listen(document, "DOMContentLoaded", event -> ScrollGuard.hold(frame, cleanup));
    } else {
      polling.after(POLL_INTERVAL, this::reportOnceParsed);
    }
  }

  private void report() {
    polling.run();
    HTMLDocument document = frame.getContentDocument();
    if (document != null && isEmpty(document)) {
      listener.failed(Problem.EMPTY);
    } else if (document != null) {
      listener.ready(new Framed(document, WholePage.caption(document)));
    } else if (isOwn && !address.isFile()) {
      listener.failed(Problem.FAILED);
    } else {
      listener.ready(new Framed(null, Caption.NONE));
    }
  }

  private static boolean isEmpty(HTMLDocument document) {
    return document.querySelector("script,meta[http-equiv],frameset") == null
        && document.getBody() != null
        && Nodes.isBlank(DomNode.of(document.getBody()));
  }
}
