package refpeek.pages.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;

/** No window or overlay is left where the reader cannot use it. */
class StrandedWindowsTest extends ChromiumTest {
  private static final String SENTENCE = "<p>Eat " + PEARS + " now.</p>";

  @Test
  void aBodyThatIsPutBackHoldsNoDeadWindow() {
    show("", SENTENCE);
    peek("#link").locator(".sp-pin").click();
    page.mouse().move(900, 600);
    page.evaluate(
        "() => { saved = document.body.cloneNode(true); document.body.replaceWith(document.createElement('body')) }");
    page.evaluate("document.body.replaceWith(saved)");
    assertThat(page.locator(".sp-layer, .sp-icon-close").count()).isZero();
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Pears");
    assertThat(windows().count()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed", "sticky"})
  void aWindowHidesWhileItsLinkIsUnderAHeader(String position) {
    show(
        "",
        "<div style='position:"
            + position
            + ";top:0;width:100%;height:100px;background:#ccc'></div>"
            + "<div style=height:200px></div>"
            + SENTENCE
            + "<section></section><section></section>");
    peek("#link");
    page.evaluate("scrollBy(0, link.getBoundingClientRect().top - 50)");
    nextFrames();
    assertThat(window(0).isVisible()).isFalse();
    page.evaluate("scrollBy(0, -60)");
    nextFrames();
    assertThat(window(0).isVisible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div style=margin:3000px>%s</div>",
        "<details>%s</details>",
        "<div hidden>%s</div>"
      })
  void openShowsTheWindowOfALinkThatIsNotInView(String markup) {
    show("", markup.formatted(SENTENCE));
    page.evaluate("refpeek.open(link)");
    assertThat(settled(0).boundingBox().y).isBetween(0.0, 400.0);
  }
}
