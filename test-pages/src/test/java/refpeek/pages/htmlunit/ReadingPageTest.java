package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import refpeek.pages.support.HtmlUnitTest;

/**
 * Drives fixtures/htmlunit/reading.html, where time passes only when a test says so. The viewport
 * is 1200 by 900. The link to pears is 60 by 20 at (140, 100), and its icon 20 by 20 at (200, 100).
 * Windows are told apart by their titles.
 */
abstract class ReadingPageTest extends HtmlUnitTest {
  /** At the default offsets from the icon, but pushed down to clear the link by 3 px. */
  static final Box BELOW_PEARS = new Box(220, 123, 500, 300);

  /**
   * HtmlUnit handles a reply on a second thread, which races and can deadlock with a test's own
   * scripts. So the reply is held back until the test does nothing but wait for it.
   */
  private final Runnable releaseContent = site.hold("/htmlunit/fruit.html");

  /** Lets the links' target arrive and be handled, while the clock stands still. */
  @AfterEach
  final void deliverContent() {
    releaseContent.run();
    assertThat(client.waitForBackgroundJavaScript(30_000)).as("unfinished requests").isZero();
  }

  /** Loads the page with these options, given as the members of a JavaScript object. */
  final void load(String options) throws IOException {
    site.put("/htmlunit/options.js", "window.refpeekConfig = {" + options + "};");
    resizeViewport(1200, 900);
    visit("/htmlunit/reading.html");
  }

  final void resizeViewport(int width, int height) {
    client.getCurrentWindow().setInnerWidth(width);
    client.getCurrentWindow().setInnerHeight(height);
  }

  /** Moves the sentence with the link to pears, so that the icon's top left corner is here. */
  final void moveIconTo(int x, int y) {
    run(element("#opening") + ".style.left = '" + (x - 100) + "px'");
    run(element("#opening") + ".style.top = '" + y + "px'");
  }

  final void advance(int milliseconds) {
    run("clock.advance(" + milliseconds + ")");
  }

  final void nextFrame() {
    run("clock.nextFrame()");
  }

  final void clickIconOf(String link) {
    run(link + ".nextSibling.click()");
  }

  final void open(String link, String title) {
    clickIconOf(link);
    awaitContent(title);
  }

  final void openPears() {
    open(element("#to-pears"), "Pears");
  }

  final void awaitContent(String title) {
    deliverContent();
    assertThat(js(window(title) + ".dataset.state")).isEqualTo("ready");
  }

  final void pointAt(String element, int x, int y) {
    run("input.moveTo(" + element + "," + x + "," + y + ")");
  }

  final void drag(String handle, int x, int y) {
    run("input.drag(" + handle + "," + x + "," + y + ")");
    nextFrame();
  }

  final void press(String element, String key) {
    run("input.press(" + element + ",'" + key + "')");
    nextFrame();
  }

  final void run(String script) {
    page.executeJavaScript(script);
  }

  /** Returns the titles of the open windows, oldest first. */
  final List<String> openWindows() {
    return page.querySelectorAll(".sp-modal").stream()
        .map(window -> window.getAttributes().getNamedItem("aria-label").getNodeValue())
        .toList();
  }

  /** Returns the place that the script has given a window. */
  final Box boxOf(String title) {
    return Box.parse(js("(s => [s.left, s.top, s.width, s.height])(" + window(title) + ".style)"));
  }

  final boolean isHidden(String title) {
    return js(window(title) + ".style.visibility").equals("hidden");
  }

  // The rest return JavaScript expressions for elements, since a selector cannot reach into a
  // frame.

  static String element(String selector) {
    return "document.querySelector('" + selector + "')";
  }

  static String window(String title) {
    return element(windowSelector(title));
  }

  static String partOf(String title, String selector) {
    return element(windowSelector(title) + " " + selector);
  }

  static String inFrameOf(String title, String selector) {
    return partOf(title, ".sp-iframe") + ".contentDocument.querySelector('" + selector + "')";
  }

  private static String windowSelector(String title) {
    return ".sp-modal[aria-label=" + title + "]";
  }
}
