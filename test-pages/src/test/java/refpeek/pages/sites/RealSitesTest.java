package refpeek.pages.sites;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.RealSite;
import refpeek.pages.support.Served;

/** The main job from end to end: the shipped jar serves a real site, and a click shows a target. */
class RealSitesTest extends ChromiumTest {
  @ParameterizedTest
  @CsvSource({
    "PYTHON, /library/functions.html, stdtypes.html#dict, Return a new dictionary",
    "ATTRS, /examples.html, api.html#attrs.define, Differences to the classic",
    "STRUCTLOG, /getting-started.html, api.html#structlog.get_logger, Convenience function",
    "MKDOCS, /user-guide/writing-your-docs.html, configuration.html#nav, This setting is used to determine",
    "JSOUP, /org/jsoup/Jsoup.html, nodes/Document.html, A HTML Document"
  })
  void aClickShowsTheTarget(RealSite real, String path, String href, String text)
      throws IOException {
    try (Served served = new Served(real.root().toString())) {
      page.setViewportSize(1280, 800);
      page.navigate(served.url(path));
      BoundingBox window = peek("a[href$='" + href + "']").boundingBox();
      screenshot(real.name().toLowerCase(Locale.ROOT));
      assertThat(frame(0).getByText(text).first().boundingBox().y)
          .isBetween(window.y, window.y + 500);
      excuseOwnErrorsOf(served.url(path));
    }
  }

  @Test
  void withNoFolderTheDemoIsServed() throws IOException {
    try (Served served = new Served()) {
      page.navigate(served.url("/"));
      peek("a[href='api.html#predict']");
      assertThat(peekFrom(0, "a[href$='#chart-datum']").locator(".sp-title").textContent())
          .isEqualTo("Chart datum");
      screenshot("demo");

      page.navigate(served.url("/features.html"));
      peek("#elsewhere");
      assertThat(frame(0).locator("body").textContent())
          .contains("smallest")
          .doesNotContain("largest");
      assertThat(page.getAttribute(".sp-iframe", "sandbox")).doesNotContain("allow-scripts");
      screenshot("demo-other-site");
      page.keyboard().press("Escape");
      peek("#versions a").locator(".sp-versions").selectOption("de");
      assertThat(frame(0).getByText("Seekartennull").textContent()).contains("über");
    }
  }
}
