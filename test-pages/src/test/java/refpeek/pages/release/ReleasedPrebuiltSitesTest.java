package refpeek.pages.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Site;

/** Today's script, in the sites that release e2e366e prebuilt. */
class ReleasedPrebuiltSitesTest extends ChromiumTest {
  @Test
  void summariesListingsOtherTargetsAndLivePages() throws IOException {
    publish("injected", "refpeek.js");
    visit("/docs/index.html");
    assertThat(textOf("#described"))
        .contains("All about high and low water.")
        .doesNotContain("twice a day");
    assertThat(window(0).boundingBox().width).as("the tag's option").isEqualTo(420);
    assertThat(textOf("#summary")).contains("smallest range").doesNotContain("stream is slow");
    assertThat(textOf("#other")).contains("They follow the full moon.");
    assertThat(textOf("#listing") + window(0).innerText())
        .contains("Day 100:", "Read on")
        .doesNotContain("Day 1:");
    assertThat(site.requests)
        .filteredOn(path -> path.endsWith(".html"))
        .containsExactly("/docs/index.html");

    // The still excerpt has to come from its file, as its page is held back.
    Runnable answer = site.hold("/docs/gauge.html");
    page.evaluate("refpeek.close()");
    assertThat(peek("#live").getAttribute("data-state")).isEqualTo("ready");
    answer.run();
    awaitLive();
    assertThat(frame(0).locator("#reading").innerText()).isEqualTo("four metres");
    assertThat(console).noneMatch(line -> line.contains("refpeek"));
  }

  @Test
  void theMetaMarkLeadsAPageWithItsOwnTagToTheExcerpts() throws IOException {
    publish("own-tags-only", "_static/refpeek/refpeek.js");
    visit("/docs/manual/start.html");
    assertThat(textOf("#own")).contains("Its loop does not slip.");
    assertThat(style(frame(0).locator("h2"), "color")).isEqualTo("rgb(0, 90, 120)");
    assertThat(site.requests)
        .contains("/docs/refpeek-excerpts/0.js")
        .doesNotContain("/docs/manual/knots.html");
  }

  private void publish(String folder, String script) throws IOException {
    site.mount("/docs/", Site.FIXTURES.resolve("release-e2e366e").resolve(folder));
    byte[] todays = Files.readAllBytes(Site.SCRIPT);
    site.route("/docs/" + script, exchange -> Site.reply(exchange, 200, "text/javascript", todays));
  }

  private String textOf(String link) {
    page.evaluate("refpeek.close()");
    peek(link);
    return frame(0).locator("body").innerText();
  }
}
