package refpeek.pages.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ForcedColors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;

class AccessibilityTest extends ChromiumTest {
  @Test
  void enterGoesInTabGoesRoundAndEscapeComesBack() {
    show("", PEARS);
    Locator button =
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Preview: pears"));
    assertThat(button.getAttribute("aria-expanded")).isEqualTo("false");
    button.press("Enter");
    settled(0);
    assertThat(button.getAttribute("aria-expanded")).isEqualTo("true");
    assertThat(
            page.getByRole(AriaRole.DIALOG, new Page.GetByRoleOptions().setName("Pears"))
                .and(page.locator(":focus"))
                .count())
        .isEqualTo(1);
    assertThat(page.getAttribute(".sp-iframe", "title")).isEqualTo("Pears");
    for (int i = 0; i < 12; i++) {
      page.keyboard().press("Tab");
      assertThat(page.evaluate("!!document.activeElement.closest('.sp-modal')")).isEqualTo(true);
    }
    frame(0).locator("#to-apples + *").press(" ");
    settled(1);
    page.keyboard().press("Escape");
    assertThat(frame(0).locator("#to-apples + :focus").count()).isEqualTo(1);
    page.keyboard().press("Escape");
    assertThat(page.locator("#link + :focus[aria-expanded=false]").count()).isEqualTo(1);
  }

  @Test
  void scrollingKeysReadOnInTheWindowAndLeaveThePage() {
    show("", PEARS + "<div class=gap></div><div class=gap></div>");
    icon("#link").press("Enter");
    settled(0);
    String inside = "document.querySelector('.sp-iframe').contentWindow.scrollY";
    page.keyboard().press("ArrowDown");
    assertThat(number(inside)).isEqualTo(40);
    page.keyboard().press("PageDown");
    assertThat(number(inside)).isBetween(200.0, 300.0);
    page.keyboard().press("Shift+Space");
    assertThat(number(inside)).isEqualTo(40);
    page.keyboard().press("End");
    assertThat(number(inside)).isGreaterThan(400);
    page.keyboard().press("Home");
    assertThat(number(inside)).isZero();
    assertThat(number("scrollY")).isZero();
  }

  @Test
  void escapeBringsTheFocusBackAfterTheWindowWasOutOfView() {
    show("", PEARS + "<div class=gap></div><div class=gap></div>");
    icon("#link").press("Enter");
    settled(0);
    page.evaluate("scrollTo(0, 500)");
    until("document.activeElement == document.body");
    page.keyboard().press("Escape");
    assertThat(page.locator("#link + :focus").count()).isEqualTo(1);
  }

  @Test
  void keysAndASingleClickResizeAndKeysMove() {
    show("", PEARS);
    BoundingBox before = peek("#link").boundingBox();
    Locator resize = page.getByLabel("Resize");
    resize.press("ArrowRight");
    nextFrames();
    resize.press("ArrowDown");
    nextFrames();
    assertThat(List.of(window(0).boundingBox().width, window(0).boundingBox().height))
        .containsExactly(520.0, 320.0);
    resize.click();
    nextFrames();
    assertThat(window(0).boundingBox().width).isEqualTo(720);
    page.getByLabel("Pin").press("ArrowDown");
    nextFrames();
    assertThat(window(0).boundingBox().y - before.y).isCloseTo(20, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"LIGHT, 1100", "DARK, 1100", "LIGHT, 390"})
  void axeFindsNothing(ColorScheme scheme, int width) throws IOException {
    use(new Browser.NewContextOptions().setViewportSize(width, 800).setColorScheme(scheme));
    site.mount("/", Path.of("demo"));
    visit("/index.html");
    page.addScriptTag(new Page.AddScriptTagOptions().setUrl("/refpeek.js"));
    peek("a[href='api.html#predict']");
    String axe = Files.readString(Path.of("node_modules/axe-core/axe.min.js"));
    // Not into every frame: the hidden ones come and go in idle time.
    page.evaluate(axe);
    page.querySelector(".sp-iframe").contentFrame().evaluate(axe);
    assertThat(
            page.evaluate(
                "axe.run({rules: {'target-size': {enabled: true}}}).then(r => r.violations.map(v => v.id + ' ' + v.nodes.map(n => n.target)))"))
        .isEqualTo(List.of());
  }

  @Test
  void nothingIsAnimatedAndForcedColoursKeepIconAndBorder() {
    page.emulateMedia(
        new Page.EmulateMediaOptions()
            .setForcedColors(ForcedColors.ACTIVE)
            .setColorScheme(ColorScheme.DARK));
    show("", PEARS + " <a id=other href=/window/target.html>other</a>");
    peek("#link");
    assertThat(number("document.getAnimations().length")).isZero();
    Object text = style(page.locator("main"), "color");
    assertThat(style(icon("#other").locator("svg"), "fill")).isEqualTo(text);
    assertThat(style(icon("#other").locator("svg"), "fill-opacity")).isEqualTo("1");
    assertThat(style(window(0), "border-top-color")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theWordsCanBeTranslated(boolean onTheTag) {
    String labels = "{\"close\": \"<b>Zu\", \"preview\": \"Vorschau\"}";
    show(
        onTheTag ? "data-labels='" + labels + "'" : "",
        PEARS + (onTheTag ? "" : "<script>refpeekConfig = {labels: " + labels + "}</script>"));
    assertThat(peek("#link").locator(".sp-close").getAttribute("aria-label")).isEqualTo("<b>Zu");
    assertThat(icon("#link").getAttribute("aria-label")).isEqualTo("Vorschau: pears");
  }
}
