package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Url;

/** One attempt to show a URL in a window. Once it is aborted, nothing reaches that window. */
public final class Load {
  public static final int PAGE = 0;
  public static final int EXCERPT = 1;
  public static final int CUT_EXCERPT = 2;

  /** The window that is being filled. */
  public interface Receiver {
    /** Puts the frame into the window, in place of the one before. */
    void mount(Element frame);

    /**
     * The frame can be shown. A live page may be ready more than once, as it loads or redirects.
     *
     * @param document null where the frame is out of reach
     * @param kind {@link #PAGE}, {@link #EXCERPT} or {@link #CUT_EXCERPT}
     */
    void ready(@Nullable Document document, String title, int kind);

    /** There is nothing to show, because of a {@link Problem}. */
    void fail(String problem);

    /** What the frame shows has turned out to be stale, and has to be loaded anew. */
    void renew();
  }

  /** Runs when the load is aborted. */
  public final Cleanup cleanup = new Cleanup();

  /** The link's address, until a source has found that it leads on to another. */
  public Url url;

  public final int length;
  final Receiver receiver;
  private final Cleanup deferred = new Cleanup();
  private @Nullable Element blankFrame;
  private boolean isFrameForeign;
  private boolean isWanted;
  boolean isAborted;

  /** The length is how much text an excerpt may have. */
  public Load(Url url, int length, Receiver receiver) {
    this.url = url;
    this.length = length;
    this.receiver = receiver;
  }

  /** The reader has asked for this; until then it is only a guess. */
  public void want() {
    isWanted = true;
    deferred.run();
  }

  public void abort() {
    isAborted = true;
    deferred.forget();
    cleanup.run();
  }

  /** Returns the empty frame for an excerpt. In that for another site's, no script can run. */
  Element blankFrame(boolean isForeign) {
    if (blankFrame == null || isFrameForeign != isForeign) {
      isFrameForeign = isForeign;
      blankFrame = Browser.document().createElement("iframe");
      if (isForeign) {
        Sandbox.confineExcerpt(blankFrame);
      }
      // Cookies are withheld only from a document that was loaded, not from the first, blank one.
      if (((Data) blankFrame).number("credentialless") > 0) {
        blankFrame.setAttribute("srcdoc", "");
      }
      receiver.mount(blankFrame);
    }
    return blankFrame;
  }

  /** Holds back a step that must not be taken on a guess. */
  void whenWanted(Runnable step) {
    deferred.add(step);
    if (isWanted) {
      deferred.run();
    }
  }
}
