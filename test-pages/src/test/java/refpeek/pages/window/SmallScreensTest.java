package refpeek.pages.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Device;
import refpeek.pages.support.Site;
import refpeek.pages.support.TouchScreen;

/** Sheets and windows on phones and tablets. */
class SmallScreensTest extends ChromiumTest {
  private static final String WIDE = "<div style='width:1000px;height:3000px'></div>";
  private static final String SHEET_FILLS_BOTTOM =
      """
      ((box, screen) => [box.left - screen.offsetLeft, box.width - screen.width,
          box.bottom - screen.offsetTop - screen.height].every(gap => Math.abs(gap) < 1.5)
      )([...document.querySelectorAll('.sp-modal')].pop().getBoundingClientRect(), visualViewport)""";
  private static final String SCREEN_PLACE =
      "[visualViewport.pageLeft, visualViewport.pageTop].map(Math.round).join()";

  private TouchScreen finger;

  @BeforeEach
  void usePhone() {
    useDevice(Device.PHONE);
    site.put(
        "/long.html",
        Site.page(
            "",
            "<h1>Long</h1><p>See <a id=next href=/window/target.html#plums>plums</a> too.<pre><a id=held href=/window/target.html#pears>pears</a></pre>"
                + IntStream.range(0, 30)
                    .mapToObj(i -> "<p id=p" + i + ">" + "Water the beds early. ".repeat(9))
                    .collect(Collectors.joining())));
  }

  private void useDevice(Device device) {
    use(device.options());
    finger = new TouchScreen(page);
  }

  private void openLong() {
    show(
        "",
        "<p>See <a id=link href=/long.html>this</a> now.<section></section><section></section>");
    tapIcon();
  }

  private void tapIcon() {
    finger.tap(icon("#link"));
    settled(0);
  }

  @Test
  void aSheetFollowsTheScreenOverAWidePageThroughZoomAndASmallerViewport() {
    show("", WIDE + "<p>See " + PEARS + WIDE);
    page.evaluate("link.scrollIntoView({block: 'center'})");
    tapIcon();
    until(SHEET_FILLS_BOTTOM);
    finger.zoom(3);
    until("visualViewport.scale == 3 && " + SHEET_FILLS_BOTTOM);
    page.evaluate("document.querySelector('main > div').scrollIntoView({inline: 'end'})");
    until("visualViewport.offsetLeft > 500 && " + SHEET_FILLS_BOTTOM);
    page.setViewportSize(390, 720);
    until(SHEET_FILLS_BOTTOM);

    finger.tap(page.locator(".sp-close"));
    expectWindows(0);
  }

  @Test
  void aWholePageLeavesAZoomedScreenWhereItIs() {
    peekOnAZoomedTablet("/long.html#p20");
    Object before = page.evaluate(SCREEN_PLACE);
    finger.tap(page.locator(".sp-whole"));
    awaitWholePage();
    assertThat(page.evaluate(SCREEN_PLACE)).isEqualTo(before);
  }

  @Test
  void aZoomedScreenThatIsTurnedWhileAWholePageLoadsStaysWhereItIs() {
    peekOnAZoomedTablet("/long.html#p20");
    Runnable release = site.hold("/long.html");
    finger.tap(page.locator(".sp-whole"));
    page.locator(".sp-modal[aria-busy=true]").waitFor();
    finger.turn();
    until("visualViewport.width > visualViewport.height");
    nextFrames();
    Object before = page.evaluate(SCREEN_PLACE);
    release.run();
    awaitWholePage();
    assertThat(page.evaluate(SCREEN_PLACE)).isEqualTo(before);
  }

  @Test
  void aTurnedScreenIsHeldAtItsNewPlaceWhileAWholePageLoads() {
    showWholePageThatKeepsLoading();
    finger.turn();
    until("visualViewport.width > visualViewport.height");
    nextFrames();
    Object before = page.evaluate(SCREEN_PLACE);
    panRight();
    assertThat(page.evaluate(SCREEN_PLACE)).isEqualTo(before);
  }

  @Test
  void aTouchInsideAWindowFreesAZoomedScreenWhileAWholePageLoads() {
    showWholePageThatKeepsLoading();
    finger.tap(frame(0).locator("#text"));
    panRight();
    assertThat(number("visualViewport.offsetLeft")).isGreaterThan(300);
  }

  @Test
  void aZoomedScreenIsFreeWhileAnotherSitesPageLoads() {
    try (Site other = new Site()) {
      putPageThatKeepsLoading(other);
      zoomInOnATablet("data-selector=a", other.url("/slow.html"));
      finger.tap(icon("#link"));
      page.waitForCondition(() -> other.count("/slow.png") > 0);
      panRight();
      assertThat(number("visualViewport.offsetLeft")).isGreaterThan(300);
    }
  }

  private static void putPageThatKeepsLoading(Site host) {
    host.put(
        "/slow.html",
        Site.page("", "<h1>Slow</h1><p id=text>Water.<h2>More</h2><img src=/slow.png>"));
    host.hold("/slow.png");
  }

  private void showWholePageThatKeepsLoading() {
    putPageThatKeepsLoading(site);
    peekOnAZoomedTablet("/slow.html");
    finger.tap(page.locator(".sp-whole"));
    awaitWholePage();
    until(
        "document.querySelector('.sp-iframe').contentWindow.performance.timing.domContentLoadedEventEnd");
  }

  /** Pans by script, since a touch on the reading page would free the screen by itself. */
  private void panRight() {
    page.evaluate(
        "document.querySelector('main > div').scrollIntoView({inline: 'end', block: 'nearest'})");
    letTimersRun(0);
  }

  private void peekOnAZoomedTablet(String href) {
    zoomInOnATablet("", href);
    tapIcon();
  }

  private void zoomInOnATablet(String attributes, String href) {
    useDevice(Device.TABLET);
    show(
        attributes,
        "<p style='margin-top:200px'>See <a id=link href=" + href + ">this</a> now." + WIDE);
    finger.zoom(2);
    until("visualViewport.scale == 2");
  }

  private void awaitWholePage() {
    page.locator(".sp-modal[aria-busy=false] .sp-whole[aria-pressed=true]").waitFor();
    letTimersRun(200);
  }

  @Test
  void withNoViewportTagTheSheetIsAsLargeAsOnAnyOtherPage() {
    site.put(
        "/old.html",
        "<!doctype html><script defer src=/refpeek.js></script><p>See " + PEARS + " now.");
    visit("/old.html");
    tapIcon();
    until(SHEET_FILLS_BOTTOM);
    assertThat(number("visualViewport.scale")).isLessThan(0.5);
    assertThat(number("document.querySelector('.sp-iframe').contentWindow.innerWidth"))
        .isEqualTo(390);
    assertThat(page.locator(".sp-close").boundingBox().width * number("visualViewport.scale"))
        .isCloseTo(44, within(1.0));
  }

  @Test
  void aSheetsContentKeepsOutOfTheUnsafeArea() {
    finger.send("Emulation.setSafeAreaInsetsOverride", "{insets: {bottom: 34, right: 20}}");
    openLong();
    BoundingBox frame = page.locator(".sp-iframe").boundingBox();
    assertThat(List.of(frame.x + frame.width, frame.y + frame.height))
        .containsExactly(370.0, 746.0);
  }

  @Test
  void turningThePhoneKeepsTheSheetsAndThePlaceInTheText() {
    openLong();
    finger.tap(frame(0).locator("#next + *"));
    settled(1);
    // As in Safari, the browser itself does not hold the place.
    frame(0)
        .locator("#p12")
        .evaluate(
            "e => (document.body.style.overflowAnchor = 'none', scrollBy(0, e.getBoundingClientRect().top))");
    finger.turn();
    until("visualViewport.width == 780 && " + SHEET_FILLS_BOTTOM);

    finger.tap(window(1).locator(".sp-back"));
    expectWindows(1);
    assertThat(window(0).isVisible()).isTrue();
    assertThat(
            ((Number) frame(0).locator("#p12").evaluate("e => e.getBoundingClientRect().top"))
                .doubleValue())
        .isCloseTo(0, within(2.0));
  }

  @Test
  void backClosesOneSheetAtATimeAndLeavesTheHistoryAlone() {
    // Only a real phone has the button. This keeps the watchers, to ask the newest as it would.
    page.addInitScript(
        """
        top.watchers ??= [];
        CloseWatcher = class extends CloseWatcher {
          constructor() { super(); top.watchers.push(this) }
          destroy() { top.watchers = top.watchers.filter(other => other != this); super.destroy() }
        }""");
    openLong();
    double history = number("history.length");
    finger.tap(frame(0).locator("#next + *"));
    settled(1);
    for (int left = 1; left >= 0; left--) {
      page.evaluate("watchers.at(-1).requestClose()");
      assertThat(windows().count()).isEqualTo(left);
    }
    assertThat(number("watchers.length")).isZero();
    assertThat(number("history.length")).isEqualTo(history);
  }

  @ParameterizedTest
  @ValueSource(ints = {-10, 25, 200})
  void aSwipeDownOnTheHandleTheBarOrTheTextCloses(int belowTop) {
    openLong();
    finger.swipe(new TouchScreen.Point(195, window(0).boundingBox().y + belowTop), 0, 250);
    expectWindows(0);
  }

  @Test
  void aSwipeScrollsTheTextAndNeverThePage() {
    openLong();
    finger.swipe(new TouchScreen.Point(195, 250), 0, -200);
    finger.swipe(new TouchScreen.Point(195, 700), 0, -200);
    until("document.querySelector('.sp-iframe').contentWindow.scrollY > 100");
    finger.swipe(new TouchScreen.Point(195, 500), 0, 100);
    frame(0).locator("html").evaluate("e => scrollTo(0, 1e6)");
    finger.swipe(new TouchScreen.Point(195, 700), 0, -200);
    nextFrames();
    assertThat(number("scrollY")).isZero();
    assertThat(windows().count()).isOne();
  }

  @ParameterizedTest
  @EnumSource(names = {"PHONE", "TABLET"})
  void aDoubleTapLeavesThePeekOpen(Device device) {
    useDevice(device);
    show(
        "data-open-delay=0",
        "<p>See "
            + PEARS
            + " now.<script>clicks = 0; addEventListener('click', () => clicks++, true)</script>");
    finger.doubleTap(TouchScreen.middleOf(icon("#link")));
    until("clicks == 2");
    assertThat(settled(0).isVisible()).isTrue();
  }

  @Test
  void holdingALinkInASheetOpensItsPeekAndLettingGoClosesNothing() {
    openLong();
    finger.down(TouchScreen.middleOf(frame(0).locator("#held")));
    settled(1);
    finger.up();
    nextFrames();
    assertThat(windows().count()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"PHONE", "TABLET"})
  void everyControlFitsAFinger(Device device) {
    useDevice(device);
    openLong();
    List<Locator> controls = new ArrayList<>(window(0).locator("a:visible, button:visible").all());
    controls.add(frame(0).locator(".sp-copy"));
    assertThat(controls)
        .hasSizeGreaterThan(4)
        .allSatisfy(
            control ->
                assertThat(Math.min(control.boundingBox().width, control.boundingBox().height))
                    .isGreaterThanOrEqualTo(44));
  }

  @Test
  void theTitleAndSmallHeadingsFollowTheReadersTextSize() {
    finger.send("Page.setFontSizes", "{fontSizes: {standard: 32}}");
    site.put("/t.html", "<!doctype html><h1 id=x>Large</h1><p>Words.");
    show("", "<p>See <a id=link href=t.html#x>this</a> now.");
    tapIcon();
    assertThat(style(page.locator(".sp-title"), "font-size")).isEqualTo("30px");
    assertThat(style(frame(0).locator("h1"), "font-size")).isEqualTo("34px");
  }

  @Test
  void theBackArrowPointsRightInRightToLeftText() {
    show("", "<style>body {direction: rtl}</style><p>See " + PEARS + " now.");
    tapIcon();
    finger.tap(frame(0).locator("#to-apples + *"));
    Locator back = settled(1).locator(".sp-back");
    assertThat(back.boundingBox().x).isGreaterThan(300);
    assertThat(style(back.locator("svg"), "transform")).isEqualTo("matrix(-1, 0, 0, 1, 0, 0)");
  }

  @ParameterizedTest
  @CsvSource({"Short, true", "A heading that leaves next to no room, false"})
  void thePagesNameIsDroppedBeforeItIsClippedToALetter(String heading, boolean isShown) {
    site.put(
        "/t.html",
        "<!doctype html><title>The orchard through the year</title><h2 id=x>"
            + heading
            + "</h2><p>Words.");
    show("", "<p>See <a id=link href=t.html#x>this</a> now.");
    tapIcon();
    assertThat(page.locator(".sp-page:not([hidden])").count() == 1).isEqualTo(isShown);
  }
}
