package refpeek.pages.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @Test
  void measure(@TempDir Path copy) throws Exception {
    try (Contestant plain = Contestant.refpeek(RealSite.PYTHON.root(), SELECTOR);
        Contestant prebuilt = Contestant.prebuilt(RealSite.PYTHON.root(), copy, SELECTOR)) {
      System.out.println("| With it, and without | 40 ms, 10 Mbit/s | Slow phone |\n|---|--:|--:|");
      row("Parsing a page as it arrives", plain, "delete window.TextDecoderStream");
      row(
          "The spare frame, with prebuilt excerpts",
          prebuilt,
          "delete Element.prototype.moveBefore");
    }
  }

  private static void row(String name, Contestant site, String switchOff) {
    System.out.printf(
        "| %s | %s | %s |%n", name, cell(site, switchOff, false), cell(site, switchOff, true));
  }

  private static String cell(Contestant site, String switchOff, boolean isSlow) {
    double with = 0;
    double without = 0;
    for (String target : TARGETS) {
      Samples on = new Samples();
      Samples off = new Samples();
      for (int round = 0; round < ROUNDS; round++) {
        on.add(click(site, "", target, isSlow));
        off.add(click(site, switchOff, target, isSlow));
      }
      with += on.median() / TARGETS.size();
      without += off.median() / TARGETS.size();
    }
    return "%.0f, %.0f ms (saves %.0f %%)".formatted(with, without, 100 * (1 - with / without));
  }

  private static double click(Contestant ours, String script, String target, boolean isSlow) {
    try (BrowserContext context =
        Browsers.chromium()
            .newContext(
                isSlow
                    ? Device.PHONE.options()
                    : new Browser.NewContextOptions().setHasTouch(true))) {
      Page page = context.newPage();
      page.addInitScript(script);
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
