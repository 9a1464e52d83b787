package refpeek.client.core.prebuilt;

import refpeek.client.core.fetch.Headers;
import refpeek.client.core.fetch.Problem;

/**
 * Tells from a page's headers whether it has changed since its excerpt was prebuilt.
 *
 * @param pageSize the page's length in bytes when the excerpt was made; 0 where the host rewrites
 *     pages
 * @param file the address of the file that records that length
 * @param excerptDate the date of that file, as in {@link Headers}
 */
public record Freshness(int pageSize, String file, double excerptDate) {
  /** A page may be this many milliseconds newer than its excerpts, since an upload takes time. */
  private static final int UPLOAD_TIME = 600_000;

  /** Whether the page is gone or has changed. A reply that does not tell counts as no change. */
  public boolean isOutdatedBy(Headers page) {
    Problem problem = Problem.ofStatus(page.status());
    if (problem != null) {
      return problem.isMissingPage();
    }
    return (pageSize > 0 && page.length() > 0 && !page.isCompressed() && page.length() != pageSize)
        || page.lastModified() > excerptDate + UPLOAD_TIME;
  }

  /**
   * Returns the same with the file's date as the host has it now. The browser's copy may be from
   * before the site was uploaded again, unchanged.
   */
  public Freshness confirmedBy(Headers fileNow) {
    return new Freshness(pageSize, file, fileNow.lastModified());
  }

  /** Whether the excerpt counts as outdated by the dates alone. */
  public boolean isOutdatedOnlyByDate(Headers page) {
    return isOutdatedBy(page) && !new Freshness(pageSize, file, Double.NaN).isOutdatedBy(page);
  }
}
