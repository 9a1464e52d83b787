package refpeek.pages.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.Browsers;
import refpeek.pages.support.Device;
import refpeek.pages.support.RealSite;

/**
 * What each mechanism that is there only for speed saves, found by hiding the API that it needs.
 */
class SpeedUpBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 5);
  private static final String SELECTOR = "div.body a.reference.internal";
  private static final List<String> TARGETS =
      List.of("glossary.html#term-iterable", "stdtypes.html#dict", "os.html#os.open");

  private record Variant(String name, String script) {}

  private static final List<Variant> VARIANTS =
      List.of(
          new Variant("Nothing", ""),
          new Variant("Parsing a page as it arrives", "delete window.TextDecoderStream"),
          new Variant("The spare frame", "delete Element.prototype.moveBefore"));

  @Test
  void measure() {
    try (Contestant ours = Contestant.refpeek(RealSite.PYTHON.root(), SELECTOR)) {
      double[] usual = meanTimes(ours, false);
      double[] slow = meanTimes(ours, true);
      System.out.println("| Switched off | 40 ms, 10 Mbit/s | Slow phone |\n|---|--:|--:|");
      for (int i = 0; i < VARIANTS.size(); i++) {
        System.out.printf(
            "| %s | %s | %s |%n", VARIANTS.get(i).name(), cell(usual, i), cell(slow, i));
      }
    }
  }

  private static String cell(double[] times, int index) {
    return "%.0f ms".formatted(times[index])
        + (index == 0 ? "" : " (saves %.0f %%)".formatted(100 * (1 - times[0] / times[index])));
  }

  private static double[] meanTimes(Contestant ours, boolean isSlow) {
    double[] means = new double[VARIANTS.size()];
    for (String target : TARGETS) {
      List<Samples> samples = VARIANTS.stream().map(variant -> new Samples()).toList();
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < VARIANTS.size(); i++) {
          samples.get(i).add(click(ours, VARIANTS.get(i), target, isSlow));
        }
      }
      Arrays.setAll(means, i -> means[i] + samples.get(i).median() / TARGETS.size());
    }
    return means;
  }

  private static double click(Contestant ours, Variant variant, String target, boolean isSlow) {
    try (BrowserContext context =
        Browsers.chromium()
            .newContext(isSlow ? Device.PHONE.options() : new Browser.NewContextOptions())) {
      Page page = context.newPage();
      page.addInitScript(variant.script());
      page.navigate(ours.site.url("/library/functions.html"));
      Locator icon = ClickBenchmark.bringIntoView(page, target);
      // A reader has touched the page, or pointed at a link, before the first peek.
      page.dispatchEvent("body", "touchstart");
      page.waitForTimeout(400);
      CDPSession devtools = context.newCDPSession(page);
      ClickBenchmark.throttle(devtools, isSlow ? 150 : 40, isSlow ? 1_600_000 : 10_000_000);
      JsonObject processor = new JsonObject();
      processor.addProperty("rate", isSlow ? 4 : 1);
      devtools.send("Emulation.setCPUThrottlingRate", processor);
      return ClickBenchmark.time(page, icon, target, 0);
    }
  }
}
