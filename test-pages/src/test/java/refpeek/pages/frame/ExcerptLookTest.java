package refpeek.pages.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;

/** An excerpt looks and works as it does on its own page. */
class ExcerptLookTest extends ChromiumTest {
  private static final String LINK = "<a id=link href=/far/away.html#x>x</a>";

  private void target(String head, String content) {
    site.put(
        "/far/away.html",
        "<!doctype html><html lang=de class=far><head>"
            + head
            + "<body class=theirs><nav>MENU</nav><main>"
            + content
            + "<h2>Next</h2>");
  }

  @Test
  void stylesImagesAndLinksResolveAgainstTheTargetPage() {
    site.put(
        "/far/far.css",
        ".far .theirs main p {color: rgb(1, 2, 3)} main {margin-left: 300px; background: rgb(199, 199, 255)}");
    site.put("/far/wide.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
    target(
        "<link rel=stylesheet href=far.css>",
        "<p id=x><img alt='' src=none.svg srcset='wide.svg 1x'> <a href=near.html#y>near</a>");
    show("", LINK);
    BoundingBox window = peek("#link").boundingBox();
    assertThat(style(frame(0).locator("#x"), "color")).isEqualTo("rgb(1, 2, 3)");
    assertThat(style(frame(0).locator("html"), "background-color")).isEqualTo("rgb(199, 199, 255)");
    assertThat(frame(0).locator("img").evaluate("i => i.decode().then(() => i.naturalWidth)"))
        .isEqualTo(7);
    assertThat(frame(0).locator("a").evaluate("a => a.href"))
        .isEqualTo(site.url("/far/near.html#y"));
    assertThat(frame(0).locator("#x").boundingBox().x - window.x).isLessThan(30);
    assertThat(frame(0).locator("body").textContent().strip()).isEqualTo("near");
    assertThat(window.height).isLessThan(110);
  }

  @Test
  void theFrameKeepsOnlyThoseOfTheReadingPagesSheetsThatItsOwnPageHasInThatPagesOrder() {
    List.of("a", "b", "c").forEach(name -> site.put("/" + name + ".css", ""));
    target(
        "<link rel=stylesheet href=/c.css><style></style><link rel=stylesheet href=../b.css>",
        "<p id=x>text");
    show(
        "",
        "<link rel=stylesheet href=/a.css><link rel=stylesheet href=/b.css><link rel=stylesheet href=/c.css>"
            + LINK);
    peek("#link");
    assertThat(
            frame(0)
                .locator("html")
                .evaluate(
                    "e => [...document.styleSheets].map(s => s.href?.split('/').pop()).join()"))
        .isEqualTo("c.css,,b.css");
  }

  @Test
  void nothingShowsBeforeItsStyleSheet() {
    site.put("/far/far.css", "p {color: red}");
    Runnable release = site.hold("/far/far.css");
    target("<link rel=stylesheet href=far.css>", "<p id=x>text");
    show("", LINK);
    icon("#link").click();
    frame(0).locator("#x").waitFor();
    assertThat(style(page.locator(".sp-iframe"), "opacity")).isEqualTo("0");
    release.run();
    settled(0);
    assertThat(style(page.locator(".sp-iframe"), "opacity")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "document.documentElement.dataset.theme = 'dark' | delete document.documentElement.dataset.theme",
        "document.body.dataset.mdColorScheme = 'slate' | document.body.dataset.mdColorScheme = 'default'",
        "document.documentElement.classList.add('dark') | document.documentElement.classList.remove('dark')",
        "document.body.classList.add('darkMode') | document.body.classList.remove('darkMode')",
        "document.body.setAttribute('theme', 'dark') | document.body.removeAttribute('theme')",
        "document.documentElement.style.colorScheme = 'dark' | document.documentElement.style.colorScheme = ''",
        "night.media = 'all' | night.media = 'not all'"
      })
  void followsTheReadingPagesTheme(String darken, String lighten) {
    site.put(
        "/theme.css",
        "body {background: light-dark(#fff, #000); color: light-dark(#000, #fff)} [data-theme=dark] body, [data-md-color-scheme=slate], .dark body, .darkMode, [theme=dark] {background: #000; color: #fff}");
    site.put("/night.css", "body {background: #000; color: #fff}");
    String sheets =
        "<link rel=stylesheet href=/theme.css><link id=night rel=stylesheet href=/night.css media='not all'>";
    target(sheets, "<p id=x>text");
    show("", sheets + LINK);
    page.evaluate(darken);
    peek("#link");
    String colours =
        "[document.querySelector('.sp-modal'), document.querySelector('.sp-iframe').contentDocument.documentElement].every(e => getComputedStyle(e).backgroundColor == '%s')";
    until(colours.formatted("rgb(0, 0, 0)"));
    page.evaluate(lighten);
    until(colours.formatted("rgb(255, 255, 255)"));
    assertThat(frame(0).locator("html.far[lang=de] > body.theirs").count()).isEqualTo(1);
  }

  @Test
  void anIconBesideAHeadingDoesNotEndItsSection() {
    show(
        "data-icons=always",
        "<a id=link href=#x>x</a><div><h2 id=x>X</h2><a href=#link>Since 2</a></div><p>Body");
    assertThat(page.locator(".sp-icon-container").count()).isEqualTo(2);
    peek("#link");
    assertThat(frame(0).locator("body").textContent()).contains("Body");
  }

  @Test
  void aShortExcerptOfAQuirksPageGetsAShortWindow() {
    site.put("/far/away.html", "<p id=x>Short");
    show("", LINK);
    assertThat(peek("#link").boundingBox().height).isLessThan(120);
  }

  @Test
  void trustedTypesDoNotStopAnExcerpt() {
    site.headers.put("Content-Security-Policy", "require-trusted-types-for 'script'");
    show("", PEARS);
    assertThat(peek("#link").getAttribute("data-state")).isEqualTo("ready");
  }

  @Test
  void followsTheSystemsTheme() {
    String css =
        "<style>body {background: #fff} @media (prefers-color-scheme: dark) {body {background: #000; color: #fff}}</style>";
    target(css, "<p id=x>text");
    show("", css + LINK);
    peek("#link");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    until(
        "getComputedStyle(document.querySelector('.sp-iframe').contentDocument.documentElement).backgroundColor == 'rgb(0, 0, 0)'");
  }

  @Test
  void aButtonSwitchesToTheWholePageAndBack() {
    show("", PEARS);
    peek("#link").locator(".sp-whole").click();
    frame(0).locator("#plums").waitFor();
    settled(0).locator(".sp-whole[aria-pressed=true]").click();
    settled(0);
    assertThat(frame(0).locator("section").count()).isEqualTo(1);
    assertThat(number("history.length")).isEqualTo(2);
  }

  @Test
  void aLongExcerptIsCutAndCanBeReadOnInPlace() {
    target(
        "",
        "<h2 id=x>Long</h2>"
            + "<p>A sentence that fills the line well enough.</p>".repeat(900)
            + "<p id=end>The end.");
    show("", LINK);
    peek("#link");
    assertThat(frame(0).locator("#end").count()).isZero();
    frame(0).locator("html").evaluate("e => e.scrollTop = 2000");
    assertThat(frame(0).locator(".sp-more").boundingBox().y).isGreaterThan(2000);
    frame(0).locator(".sp-more").dispatchEvent("click");
    frame(0).locator("#end").waitFor();
    settled(0);
    assertThat(frame(0).locator(".sp-more").count()).isZero();
    assertThat(frame(0).locator("html").evaluate("e => e.scrollTop")).isEqualTo(2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<script>MathJax = {tex: {inlineMath: [['$', '$']]}}</script><script async src=/npm/mathjax/es5/tex-chtml.js></script> | $x^2$ | mjx-container",
        "<link rel=stylesheet href=/npm/katex/dist/katex.min.css><script defer src=/npm/katex/dist/katex.min.js></script><script defer src=/npm/katex/dist/contrib/auto-render.min.js onload='renderMathInElement(document.body)'></script> | \\(x^2\\) | .katex"
      })
  void formulaeAreTypesetOnce(String head, String formula, String typeset) {
    site.mount("/npm/", Path.of("node_modules"));
    target(
        head + "<script defer src=/refpeek.js></script>",
        "<p id=x>Area " + formula + "</p><p><a id=link href=#x>area</a>");
    show("", LINK);
    peek("#link");
    frame(0).locator(typeset).waitFor();
    assertThat(frame(0).locator(typeset).count()).isEqualTo(1);
    assertThat(page.evaluate("typeof MathJax + typeof katex")).isEqualTo("undefinedundefined");

    visit("/far/away.html");
    page.locator(typeset).waitFor();
    page.evaluate("document.fonts.ready");
    peek("#link");
    assertThat(frame(0).locator(typeset).count()).isEqualTo(1);
    assertThat(frame(0).locator("script").count()).isZero();
    assertThat(frame(0).locator(typeset).boundingBox().width)
        .isCloseTo(page.locator(typeset).boundingBox().width, within(4.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<style>input, label + div {display: none} :checked + label + div {display: block}</style><input type=radio name=t id=a checked><label for=a>One</label><div>First</div><input type=radio name=t id=b><label for=b>Two</label><div>Second</div>",
        "<div role=tablist><button role=tab aria-selected=true>One</button><button role=tab>Two</button></div><div role=tabpanel>First</div><div role=tabpanel hidden>Second</div>",
        "<div><div role=tablist><a role=tab aria-selected=true>One</a><a role=tab>Two</a></div></div><div role=tabpanel>First</div><div role=tabpanel style=display:none>Second</div>",
        "<style>.pane:not(.on) {display: none}</style><div role=tablist><a role=tab aria-selected=true>One</a><a role=tab>Two</a></div><div><div role=tabpanel class='pane on'>First</div><div role=tabpanel class=pane>Second</div></div>"
      })
  void tabsWorkAndLeaveTheReadingPagesAlone(String tabs) {
    show("", "<a id=link href=#x>x</a><h2 id=x>Tabs</h2><div>" + tabs + "</div>");
    peek("#link");
    frame(0).getByText("Two").click();
    assertThat(frame(0).getByText("Second").isVisible()).isTrue();
    assertThat(frame(0).getByText("First").isVisible()).isFalse();
    assertThat(page.getByText("First").isVisible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<main><h2 id=x>Flow</h2><pre class=mermaid>a --> b</pre></main>",
        "<main><h2 id=x>Plot</h2><canvas></canvas></main>",
        "<main><h2 id=x>Widget</h2><div id=w></div><script>w.textContent = 'drawn'</script></main>",
        "<div id=app></div><script>app.innerHTML = '<h2 id=x>Rendered</h2>'</script>"
      })
  void whatNeedsItsScriptsIsShownLive(String body) {
    site.put("/far/away.html", "<!doctype html><script>window.ran = true</script>" + body);
    show("", LINK);
    peek("#link");
    until("document.querySelector('.sp-iframe').contentWindow.ran");
    assertThat(frame(0).locator("#x").count()).isOne();
  }

  @Test
  void anEmptyLabelOrAnUnrelatedScriptIsNoWidget() {
    target(
        "", "<h2 id=x>Plain</h2><p>Text.</p><script>window.ran = true</script><div id=next></div>");
    show("", LINK);
    peek("#link");
    assertThat(window(0).getAttribute("data-live")).isNull();
    assertThat(frame(0).locator("#x").evaluate("e => window.ran")).isNull();
  }

  @Test
  void modeExcerptNeverRunsThePagesScripts() {
    target(
        "",
        "<h2 id=x>Widget</h2><img src=none onerror='parent.ran = 1'><script>parent.ran = 2</script>");
    show("data-mode=excerpt", LINK);
    peek("#link");
    frame(0).locator("img").evaluate("i => i.decode().catch(() => {})");
    assertThat(page.evaluate("window.ran")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#outer {background: linear-gradient(#102030, #203040); color: #eee} | rgb(16, 32, 48)",
        "#outer {background: #102030} #inner {background: #fff} | rgb(255, 255, 255)"
      })
  void theGroundIsWhatIsPaintedBehindTheTarget(String css, String ground) {
    target(
        "<style>" + css + "</style>",
        "<div id=outer><div id=inner><p id=x>Text.<p>More.</div></div>");
    show("", LINK);
    peek("#link");
    assertThat(style(frame(0).locator("html"), "background-color")).isEqualTo(ground);
  }

  @Test
  void aNoteOnAnInactiveSlideHasWorkingLinksAndNoWayBack() {
    target(
        "<style>section {pointer-events: none}</style>",
        "<section><p id=x><a role=doc-backlink href=#a>7</a> See <a href=/b.html>this</a>. <a role=doc-backlink href=#a>↩ Return</a></section>");
    show("", LINK);
    peek("#link");
    assertThat(frame(0).locator("#x").innerText()).contains("7").doesNotContain("Return");
    assertThat(style(frame(0).getByText("this"), "pointer-events")).isEqualTo("auto");
  }
}
