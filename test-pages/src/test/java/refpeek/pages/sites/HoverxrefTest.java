package refpeek.pages.sites;

import static com.microsoft.playwright.options.WaitForSelectorState.DETACHED;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Commands;
import refpeek.pages.support.Served;

/** A real client of the Embed API: sphinx-hoverxref, unchanged, against the shipped jar. */
final class HoverxrefTest extends ChromiumTest {
  @TempDir Path output;

  @Test
  void showsTooltipsOnTheServedSite() throws Exception {
    build("/_");
    try (Served server = new Served(output.toString())) {
      page.navigate(server.url("/"));

      assertThat(tooltip("neap", "smallest tide").innerText()).doesNotContain("largest");
      assertThat(tooltip("depth()", "in metres").locator("dl > dt").innerText()).contains("hour");
      Locator section = tooltip("Mooring a boat", "Leave slack");
      assertThat(section.innerText()).doesNotContain("Words");
      assertThat(section.locator("p a").getAttribute("href")).isEqualTo(server.url("/index.html"));
      screenshot("hoverxref");
    }
  }

  @Test
  void showsTooltipsOnAnAllowedSiteElsewhere() throws Exception {
    site.mount("/", output);
    try (Served server = new Served("--allow", site.url("/guide"))) {
      build(server.url(""));
      visit("/index.html");

      assertThat(tooltip("neap", "smallest tide").innerText()).doesNotContain("largest");
    }
  }

  private void build(String apiHost) throws IOException, InterruptedException {
    ProcessBuilder sphinx =
        new ProcessBuilder(
            "../.cache/hoverxref/bin/sphinx-build", "-q", "sites/hoverxref", output.toString());
    sphinx.environment().put("API_HOST", apiHost);
    Commands.run(sphinx);
  }

  private Locator tooltip(String link, String text) {
    page.mouse().move(0, 0);
    page.locator(".tooltipster-base").waitFor(new Locator.WaitForOptions().setState(DETACHED));
    page.locator("a.tooltipstered:has-text('" + link + "')").hover();
    Locator tooltip = page.locator(".tooltipster-content:has-text('" + text + "')");
    tooltip.waitFor();
    return tooltip;
  }
}
