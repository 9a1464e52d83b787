package refpeek.pages.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.pages.support.ChromiumTest;

/** What is embedded in an excerpt waits for the window, and then keeps to itself. */
class EmbedsTest extends ChromiumTest {
  private static final String PUSHY =
      "<input id=x><script>top.ran = true; alert(1); x.focus(); try { top.location = '/harm' } catch (e) {}</script>";

  private void link(String attributes, String embed) {
    site.put("/demo.html", PUSHY);
    site.put("/t.html", "<!doctype html><main><h2 id=a>A</h2><p>Text</p>" + embed + "</main>");
    show(attributes, "<input id=field><p>See <a id=link href=t.html#a>this</a>.");
    page.onDialog(dialog -> errors.add("a dialog opened"));
    page.click("#field");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<iframe src=demo.html></iframe> | /demo.html",
        "<iframe srcdoc='<script src=demo.js></script>'></iframe> | /demo.js",
        "<object data=demo.html></object> | /demo.html",
        "<embed src=demo.html type=text/html> | /demo.html",
        "<svg><foreignObject width=99 height=99><iframe src=demo.html></iframe></foreignObject></svg> | /demo.html",
        "<video autoplay muted><source src=film.webm></video> | /film.webm",
        "<audio src=film.webm></audio> | /film.webm",
        "<p>\\(x\\)</p><script src=mathjax.js></script> | /mathjax.js"
      })
  void nothingLoadsUntilTheWindowOpens(String embed, String file) {
    link("", embed);
    page.waitForResponse("**/t.html", () -> page.hover("#link"));
    letTimersRun(300);
    assertThat(site.count(file)).isZero();
    peek("#link");
    page.waitForCondition(() -> site.count(file) > 0);
    letTimersRun(100);
    assertThat(page.url()).endsWith("/page.html");
  }

  @Test
  void anEmbeddedPageRunsButTakesTheFocusOnlyByAClick() {
    link("data-trigger=hover data-hover-delay=50", "<iframe src=demo.html></iframe>");
    page.hover("#link");
    until("window.ran");
    letTimersRun(200);
    page.keyboard().type("ours");
    assertThat(page.inputValue("#field")).isEqualTo("ours");
    Locator theirs = frame(0).frameLocator("iframe").locator("#x");
    theirs.click();
    letTimersRun(100);
    page.keyboard().type("theirs");
    assertThat(theirs.inputValue()).isEqualTo("theirs");
  }

  @Test
  void aCopyOfTheReadingPagesOwnElementRunsNothing() {
    show(
        "",
        "<p>See <a id=link href=#a>this</a>.<h2 id=a>A</h2><x-count>Text</x-count>"
            + "<script>made = 0; customElements.define('x-count', class extends HTMLElement { constructor() { super(); made++ } })</script>");
    page.hover("#link");
    until("document.querySelector('.sp-window[data-state=ready]')");
    assertThat(number("made")).isOne();
  }
}
