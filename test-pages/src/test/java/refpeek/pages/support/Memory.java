package refpeek.pages.support;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;

/** Measures what a page holds on to after peeks have been opened and closed. */
public final class Memory {
  /** What is left after garbage has been collected. The heap is in bytes. */
  public record Use(int documents, int nodes, int listeners, long heap) {}

  private final Page page;
  private final CDPSession devtools;

  public Memory(Page page) {
    this.page = page;
    devtools = page.context().newCDPSession(page);
  }

  /** Opens and closes so many peeks, at the links that match in turn. */
  public Use after(int peeks, String selector) {
    page.evaluate(
        """
        async ([peeks, selector]) => {
          const links = document.querySelectorAll(selector);
          for (let i = 0; i < peeks; i++) {
            await new Promise(done => {
              document.addEventListener('refpeek:ready', done, {once: true});
              refpeek.open(links[i % links.length]);
            });
            await new Promise(requestAnimationFrame);
            refpeek.close();
          }
        }""",
        List.of(peeks, selector));
    // The next peek's frame is made in idle time, and must be in every count.
    page.waitForFunction("!!document.querySelector('html > .sp-spare')");
    ChromiumTest.awaitIdle(page);
    devtools.send("HeapProfiler.collectGarbage");
    devtools.send("HeapProfiler.collectGarbage");
    JsonObject counters = devtools.send("Memory.getDOMCounters");
    return new Use(
        counters.get("documents").getAsInt(),
        counters.get("nodes").getAsInt(),
        counters.get("jsEventListeners").getAsInt(),
        devtools.send("Runtime.getHeapUsage").get("usedSize").getAsLong());
  }
}
