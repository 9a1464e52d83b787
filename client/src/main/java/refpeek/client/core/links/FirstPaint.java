package refpeek.client.core.links;

import java.util.List;
import refpeek.client.core.text.Json;

/** Tells whether the reader may already have seen some of the page. */
public final class FirstPaint {
  /** A page that could have been painted for this many milliseconds is taken to have been. */
  private static final int SURE_WAIT = 100;

  private FirstPaint() {}

  /**
   * Takes the page's performance entries. A busy browser reports a paint up to a second late, so
   * the times at which the page and its files arrived count too.
   */
  public static boolean mayHavePassed(List<Json> entries) {
    double paintable = 0;
    double scriptsRun = 0;
    for (Json entry : entries) {
      double end = entry.get("responseEnd").number();
      String initiator = entry.text("initiatorType");
      if (entry.text("entryType").equals("paint")) {
        return true;
      } else if (initiator.equals("navigation")) {
        paintable = Math.max(paintable, entry.get("responseStart").number());
        scriptsRun = Math.max(scriptsRun, entry.get("domInteractive").number());
      } else if (entry.text("renderBlockingStatus").equals("blocking")
          || initiator.equals("link")) {
        paintable = Math.max(paintable, end);
      } else if (initiator.equals("script")) {
        scriptsRun = Math.max(scriptsRun, end);
      }
    }
    return scriptsRun - paintable > SURE_WAIT;
  }
}
