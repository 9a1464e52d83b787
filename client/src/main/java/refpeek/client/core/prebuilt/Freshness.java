package refpeek.client.core.prebuilt;

import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Problem;

/**
 * Tells from a page's headers whether it has changed since its excerpt was prebuilt.
 *
 * @param pageSize the page's length in bytes when the excerpt was made
 * @param excerptDate the date of the excerpt's file, as in {@link Headers}
 */
public record Freshness(int pageSize, double excerptDate) {
  /** A page may be this many milliseconds newer than its excerpts, since an upload takes time. */
  private static final int UPLOAD_TIME = 600_000;

  /** Whether the page is gone or has changed. A reply that does not tell counts as no change. */
  public boolean isOutdatedBy(Headers page) {
    Problem problem = Problem.ofStatus(page.status());
    if (problem != null) {
      return problem == Problem.NO_PAGE;
    }
    return (page.length() > 0 && !page.isCompressed() && page.length() != pageSize)
        || page.lastModified() > excerptDate + UPLOAD_TIME;
  }
}
