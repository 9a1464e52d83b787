package refpeek.pages.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Served;

/** Where scripts matter, the target's own page takes the still excerpt's place. */
class LivePageTest extends ChromiumTest {
  private static final String LINK = "<p>See <a id=link href=t.html#x>this</a>.";
  private static final String COUNTER = "<button id=count onclick='this.textContent++'>1</button>";

  private void target(String content, String script) {
    site.put(
        "/t.html",
        "<!doctype html><nav>MENU</nav><main><h1>Page</h1>LOOSE<h2 id=x>Target</h2>"
            + content
            + "<h2 id=y>Next</h2><p>OTHER</main><script src=/late.js></script><script>"
            + script
            + "</script>");
    site.put("/late.js", "");
  }

  private String visibleText() {
    return frame(0).locator("body").innerText().replaceAll("\\s+", " ").strip();
  }

  @Test
  void itIsCroppedToTheSameNodesAndTheSameSizeAndItsControlsWork() {
    target("<p>Press " + COUNTER, "document.body.append('BANNER')");
    Runnable load = site.hold("/late.js");
    show("", LINK);
    peek("#link");
    assertThat(frame(0).locator("#count").isDisabled()).isTrue();
    BoundingBox still = frame(0).locator("p:has(#count)").boundingBox();
    load.run();
    awaitLive();
    BoundingBox live = frame(0).locator("p:has(#count)").boundingBox();
    assertThat(List.of(live.x, live.y, live.width)).containsExactly(still.x, still.y, still.width);
    frame(0)
        .locator("body")
        .evaluate("body => body.appendChild(document.createElement('p')).append('LATE')");
    frame(0).locator("#count").click();
    assertThat(visibleText()).isEqualTo("Press 2");
    assertThat(window(0).boundingBox().height).isLessThan(160);
    assertThat(page.locator("iframe").count()).isOne();
  }

  @Test
  void itKeepsTheScrollPositionTheFocusAndANestedPeek() {
    target(
        "<p style=padding:100px>See <a id=next href=#y>next</a> or <a id=top href=t.html>top</a>.<p style=height:900px>"
            + COUNTER,
        "");
    Runnable load = site.hold("/late.js");
    show("", LINK);
    peek("#link");
    frame(0).locator("html").evaluate("e => e.scrollTop = 40");
    double childTop = peekFrom(0, "#next").boundingBox().y;
    frame(0).locator("#next").focus();
    load.run();
    awaitLive();
    nextFrames();
    assertThat(frame(0).locator("html").evaluate("e => e.scrollTop")).isEqualTo(40);
    assertThat(window(1).boundingBox().y).isCloseTo(childTop, within(1.0));
    assertThat(frame(0).locator("#next:focus + [aria-expanded=true]").count()).isOne();
  }

  @Test
  void whatItIsCroppedOfCanStillBeMeasured() {
    target("<canvas></canvas>", "");
    show("", LINK);
    peek("#link");
    awaitLive();
    assertThat(frame(0).locator("#y").isVisible()).isFalse();
    assertThat(frame(0).locator("#y").evaluate("e => e.offsetWidth > 400")).isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "history.pushState(null, '', '#a')",
        "setTimeout(() => location.hash = 'a', 300)",
        "setTimeout(() => location = '/window/target.html', 300)",
        "try { top.location = '/harm' } catch (refused) {}",
        "setTimeout(() => { count.focus(); window.focus(); y.scrollIntoView() }, 300)"
      })
  void itLeavesTheReadingPageAlone(String script) {
    target(COUNTER + "<canvas></canvas>", script);
    show(
        "data-trigger=hover data-hover-delay=50",
        "<input id=field>" + LINK + "<section></section><section></section>");
    page.click("#field");
    double history = number("history.length");
    page.hover("#link");
    page.waitForCondition(() -> site.count("/late.js") > 0);
    letTimersRun(800);
    page.keyboard().type("ours");
    assertThat(page.inputValue("#field")).isEqualTo("ours");
    assertThat(List.of(number("history.length"), number("scrollY"))).containsExactly(history, 0.0);
    assertThat(page.url()).endsWith("/page.html");
    assertThat(visibleText()).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forbidden", "target removed", "hangs"})
  void theStillExcerptStaysIfItFails(String fault) {
    target("<p>Text " + COUNTER, fault.equals("target removed") ? "x.remove()" : "");
    if (fault.equals("forbidden")) {
      site.headers.put("X-Frame-Options", "DENY");
    } else if (fault.equals("hangs")) {
      site.hold("/late.js");
      page.clock().install();
    }
    show("", LINK);
    peek("#link");
    if (fault.equals("hangs")) {
      page.waitForCondition(() -> site.count("/late.js") > 0);
      page.clock().fastForward(15_000);
    }
    until("!document.querySelector('[data-live]')");
    assertThat(visibleText()).startsWith("Text");
    assertThat(page.locator("iframe").count()).isOne();
  }

  @Test
  void itIsNotLoadedOnAGuessNorWithModeExcerpt() {
    target(COUNTER, "");
    show("", LINK);
    page.hover("#link");
    until("document.querySelector('.sp-window[data-state=ready]')");
    letTimersRun(200);
    show("data-mode=excerpt", LINK);
    peek("#link");
    letTimersRun(200);
    assertThat(site.count("/late.js")).isZero();
  }

  @Test
  void aPrebuiltExcerptGoesLiveToo(@TempDir Path built) throws Exception {
    Files.writeString(built.resolve("index.html"), "<!doctype html><main>" + LINK);
    Files.writeString(
        built.resolve("t.html"),
        "<!doctype html><main><p id=x>Press " + COUNTER + "</p><p>OTHER</main><script>0</script>");
    Served.prebuild(built);
    site.mount("/", built);
    visit("/");
    peek("#link");
    awaitLive();
    frame(0).locator("#count").click();
    assertThat(visibleText()).isEqualTo("Press 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<script type=text/x-mathjax-config>MathJax.Hub.Config({TeX: {equationNumbers: {autoNumber: \"AMS\"}}})</script><script src=/npm/mathjax2/MathJax.js?config=TeX-AMS_CHTML></script> | mjx-eqn-two",
        "<script>MathJax = {tex: {tags: \"ams\"}}</script><script defer src=/npm/mathjax/es5/tex-chtml.js></script> | mjx-eqn:two",
        "<script>MathJax = {tex: {tags: \"ams\"}}</script><script defer src=/npm/mathjax/es5/tex-svg.js></script> | mjx-eqn:two",
        "<script>MathJax = {tex: {tags: \"ams\"}, loader: {paths: {fonts: \"/npm/@mathjax\"}}}</script><script defer src=/npm/mathjax4/tex-chtml.js></script> | mjx-eqn:two"
      })
  void anEquationKeepsItsNumberAndMacrosAndAReferenceToItHasAPeek(String head, String id) {
    site.mount("/npm/", Path.of("node_modules"));
    site.put(
        "/t.html",
        "<!doctype html>"
            + head
            + "<script defer src=/refpeek.js></script><main>"
            + "<div>\\begin{equation}\\newcommand{\\seven}{7}a=b\\label{one}\\end{equation}</div>"
            + "<div id=second>\\begin{equation}c=\\seven\\label{two}\\end{equation}</div>"
            + "<p id=ref>By \\(\\eqref{two}\\) it holds.</main>");
    // Each version draws characters in its own way: as text, as a class, or as a path.
    String drawn =
        "e => [...e.querySelectorAll('*:not(script)')].filter(n => !n.children.length).map(n => n.dataset.c || (n.getAttribute('class')?.match(/mjx-c([0-9A-F]+)/) || [])[1] || [...n.textContent].map(c => c.codePointAt(0).toString(16)).join(' ')).join(' ')";
    show("", "<p>See <a id=link href='t.html#" + id + "'>this</a>.");
    peek("#link");
    awaitLive();
    assertThat((String) frame(0).locator("#second").evaluate(drawn))
        .contains("37", "32")
        .doesNotContain("31");

    visit("/t.html");
    peek("#ref a");
    assertThat((String) frame(0).locator("#second").evaluate(drawn)).contains("37", "32");
  }
}
