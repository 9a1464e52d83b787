package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Url;

/** One attempt to show a URL in a window. Once it is aborted, nothing reaches that window. */
public final class Load {
  /** The window that is being filled. */
  public interface Receiver {
    /** Puts the frame into the window, in place of the one before. */
    void mount(Element frame);

    /** The frame can be shown. The document is null where the frame is out of reach. */
    void ready(@Nullable Document document, String title);
  }

  final Url url;
  final Cleanup cleanup = new Cleanup();
  private final Receiver receiver;
  private boolean aborted;

  public Load(Url url, Receiver receiver) {
    this.url = url;
    this.receiver = receiver;
  }

  public void abort() {
    aborted = true;
    cleanup.run();
  }

  void mount(Element frame) {
    receiver.mount(frame);
  }

  void ready(@Nullable Document document, String title) {
    if (!aborted) {
      receiver.ready(document, title);
    }
  }
}
