package refpeek.client.source;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Request;
import refpeek.client.dom.Url;

/** Tells from a page's headers whether it has changed since its excerpts were prebuilt. */
final class Freshness {
  /** The excerpt's own styles and images go first, and a mere glance costs no request. */
  private static final int DELAY = 1000;

  /** A page may be this much newer than its excerpts, in ms, since an upload takes its time. */
  private static final int UPLOAD_TIME = 600_000;

  private Freshness() {}

  /**
   * Calls back if the page is gone or has changed. A host that does not say leaves it at that.
   *
   * @param size the page's length in bytes when the excerpt was made
   * @param file the reply that brought the excerpt
   */
  static void watch(Load load, Url page, double size, Request file, Runnable whenStale) {
    load.whenWanted(() -> load.cleanup.after(DELAY, () -> ask(load, page, size, file, whenStale)));
  }

  private static void ask(Load load, Url page, double size, Request file, Runnable whenStale) {
    Request head = Browser.newRequest();
    load.cleanup.listen(
        head,
        "load",
        event -> {
          if (isStale(head, size, file)) {
            whenStale.run();
          }
        });
    head.open("HEAD", page.getHref());
    // With a range, browsers ask for no compression, so that the length is the file's own.
    head.setRequestHeader("range", "bytes=0-");
    head.send();
  }

  private static boolean isStale(Request head, double size, Request file) {
    int status = head.getStatus();
    if (status >= 400) {
      return Problem.isNoPage(status);
    }
    int length = Browser.leadingNumber(head.header("content-length"));
    return (length > 0 && length != size && head.header("content-encoding").isEmpty())
        || head.lastModified() > file.lastModified() + UPLOAD_TIME;
  }
}
