package refpeek.pages.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;

class PinTest extends ChromiumTest {
  private static final String LINKS =
      PEARS
          + " <a id=other href=/window/target.html#apples>apples</a><section></section><section></section>";

  @ParameterizedTest
  @ValueSource(ints = {20, 250})
  void draggingTheBarOrItsTitleFreesTheWindow(int from) {
    show("", LINKS);
    BoundingBox before = peek("#link").boundingBox();
    drag(before.x + from, before.y + 16, 300, 200);
    page.evaluate("scrollTo(0, 600)");
    nextFrames();
    assertThat(window(0).boundingBox().x - before.x).isCloseTo(300, within(1.0));
    assertThat(window(0).boundingBox().y - before.y).isCloseTo(200, within(1.0));
    assertThat(page.locator(".sp-overlay").count()).isZero();
    assertThat(page.url()).endsWith("/page.html");
  }

  @Test
  void pinnedWindowsOutliveOtherPeeksAndTheirParents() {
    show("", LINKS);
    peek("#link");
    peekFrom(0, "#to-apples").locator(".sp-pin").click();
    page.mouse().click(980, 680);
    assertThat(windows().locator(".sp-title").allTextContents()).containsExactly("Apples");
    icon("#link").click();
    settled(1).locator(".sp-pin").click();
    nextFrames();
    assertThat(page.locator(".sp-modal:visible .sp-pin[aria-pressed=true]").count()).isEqualTo(2);
    assertThat(page.locator(".sp-overlay").count()).isZero();
  }

  @Test
  void unpinningReturnsTheWindowToItsLink() {
    show("", LINKS);
    BoundingBox before = peek("#link").boundingBox();
    drag(before.x + 250, before.y + 16, 300, 200);
    window(0).locator(".sp-pin").click();
    nextFrames();
    assertThat(window(0).boundingBox().y).isEqualTo(before.y);
  }

  @Test
  void aClickInItsTextBringsAWindowForward() {
    show("", LINKS);
    BoundingBox first = peek("#link").boundingBox();
    drag(first.x + 250, first.y + 16, 0, 100);
    icon("#other").click();
    settled(1).locator(".sp-pin").click();
    String front = "document.elementFromPoint(300, 250).title";
    assertThat(page.evaluate(front)).isEqualTo("Apples");
    page.mouse().click(300, first.y + 380);
    assertThat(page.evaluate(front)).isEqualTo("Pears");
  }

  @Test
  void aDraggedSizeHoldsOnTheNextPageUntilItIsReset() {
    show("", LINKS);
    BoundingBox box = peek("#link").boundingBox();
    assertThat(page.locator(".sp-reset").isVisible()).isFalse();
    drag(box.x + box.width, box.y + box.height, 100, 50);
    page.reload();
    box = peek("#other").boundingBox();
    assertThat(List.of(box.width, box.height)).containsExactly(600.0, 350.0);

    page.getByLabel("Back to the default size").click();
    assertThat(window(0).boundingBox().width).isEqualTo(500);
    assertThat(number("localStorage.length")).isZero();
  }
}
