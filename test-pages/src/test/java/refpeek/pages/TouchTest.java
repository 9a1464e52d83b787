package refpeek.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.ChromiumTest;

class TouchTest extends ChromiumTest {
  private void usePhone() {
    use(
        new Browser.NewContextOptions()
            .setViewportSize(390, 800)
            .setHasTouch(true)
            .setIsMobile(true));
  }

  @Test
  void iconsFitAFingerEvenInHoverModeAndKeepTheLineHeight() {
    usePhone();
    show("data-trigger=hover", "<p>" + PEARS + " and more");
    BoundingBox target = page.locator(".sp-icon").boundingBox();
    assertThat(Math.min(target.width, target.height)).isGreaterThanOrEqualTo(43);
    assertThat(page.locator("p").boundingBox().height).isEqualTo(24);
  }

  @Test
  void peeksAreAStackOfBottomSheets() {
    usePhone();
    show("", PEARS);
    icon("#link").tap();
    BoundingBox sheet = settled(0).boundingBox();
    assertThat(List.of(sheet.x, sheet.width, sheet.y + sheet.height))
        .containsExactly(0.0, 390.0, 800.0);
    assertThat(page.locator(".sp-back:visible").count()).isZero();
    frame(0).locator("#to-apples + *").tap();
    settled(1);
    assertThat(page.locator(".sp-modal:visible .sp-title").allTextContents())
        .containsExactly("Apples");
    window(1).locator(".sp-back").tap();
    assertThat(page.locator(".sp-modal:visible .sp-title").allTextContents())
        .containsExactly("Pears");
    frame(0).locator("#to-apples + *").tap();
    settled(1).locator(".sp-close").tap();
    assertThat(windows().count()).isZero();
  }

  @Test
  void aTapOnALaptopWithATouchScreenOpensNoHoverWindow() {
    use(new Browser.NewContextOptions().setHasTouch(true));
    page.addInitScript("matchMedia = () => ({matches: true})");
    show("data-trigger=hover data-hover-delay=50", "<a id=link href=#x>x</a><p id=x>Target");
    page.tap("#link");
    page.waitForTimeout(300);
    assertThat(windows().count()).isZero();
  }

  @Test
  void aPageThatIsPutAwayForBackClosesItsPeeks() {
    show("data-trigger=hover data-hover-delay=0", PEARS);
    page.hover("#link");
    settled(0);
    page.evaluate("dispatchEvent(new PageTransitionEvent('pagehide', {persisted: true}))");
    assertThat(windows().count()).isZero();
  }
}
