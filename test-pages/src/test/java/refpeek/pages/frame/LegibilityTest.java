package refpeek.pages.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;

/** What a frame does to an excerpt once it is laid out. */
class LegibilityTest extends ChromiumTest {
  private static final String TEXT =
      "<p id=text>The largest range of the month comes when sun and moon pull together, twice a month.";

  private void open(String css, String target, String fragment) {
    site.put(
        "/t.html",
        "<!doctype html><title>Tides</title><style>"
            + css
            + "</style><div class=page><main><h1>Tides</h1><p>They turn.</p>"
            + target);
    show("", "<a id=link href='/t.html#" + fragment + "'>it</a>");
    peek("#link");
  }

  private double widthOf(String selector) {
    return frame(0).locator(selector).first().boundingBox().width;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "section{columns:3}",
        "section{display:grid;grid-template-columns:250px 1fr}",
        "p{width:55%}",
        "section>div{float:right;width:50%}",
        "section{padding:0 90px}"
      })
  void textHasTheWindowsWidth(String css) {
    open(css, "<section id=x><h3>Spring</h3><h4>Now</h4><div>" + TEXT + "</div></section>", "x");
    assertThat(widthOf("#text")).isGreaterThan(430);
    assertThat(frame(0).locator("html").getAttribute("data-sp-mended")).contains("width");
  }

  @Test
  void aBoxThatLiesOnTheTextJoinsTheFlow() {
    open(
        "div div{position:absolute;top:14px}",
        "<h2 id=x>Spring</h2>" + TEXT + "<div id=note>A note</div>",
        "x");
    var text = frame(0).locator("#text").boundingBox();
    assertThat(frame(0).locator("#note").boundingBox().y)
        .isGreaterThanOrEqualTo(text.y + text.height);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".page{color:#eee;background:#123} | background-color | rgb(17, 34, 51)",
        ".page{color:#eee}.page::before{content:'';position:fixed;inset:0;background:#123;z-index:-1} | background-color | rgb(24, 26, 28)",
        ".page{color:#eee;background:url(/night.png)} | background-image | night.png",
        ".page{filter:invert(1);background:#fff} | filter | invert(1)"
      })
  void theWindowHasTheGroundOfItsText(String css, String property, String value) {
    open(css, "<h2 id=x>Spring</h2>" + TEXT, "x");
    assertThat((String) style(window(0), property)).contains(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h2 id=x>reef</h2><pre id=wide>CODE</pre>",
        "<h2 id=x>reef</h2><table id=wide><tr><td nowrap>CODE</table>",
        "<dl><dt id=x><span id=wide style='display:block;white-space:nowrap'>CODE</span><dd>"
      })
  void aWideSignatureWraps(String markup) {
    open(
        "",
        markup.replace("CODE", "void reef(" + "struct sail *which, ".repeat(8) + ")") + TEXT,
        "x");
    assertThat(frame(0).locator("#wide").evaluate("e => Math.max(e.scrollWidth, e.offsetWidth)"))
        .asInstanceOf(InstanceOfAssertFactories.INTEGER)
        .isLessThan(480);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<col width=380><col><col width=300>", ""})
  void aTablesDescriptionsAreNotSqueezed(String columns) {
    String name = columns.isEmpty() ? "SAIL_".repeat(9) : "jib";
    open(
        "",
        "<table id=x>"
            + columns
            + "<tr><td>"
            + name
            + "<td id=words>It is the small sail at the bow of a boat.<td></table>",
        "x");
    assertThat(widthOf("#words")).isGreaterThan(170);
  }

  @Test
  void aHeadingShowsOnlyWhileTheTitleBarCannotSayAllOfIt() {
    open("", "<h2 id=x>Spring</h2>" + TEXT, "x");
    assertThat(frame(0).locator("#x").isVisible()).isFalse();
    page.keyboard().press("Escape");
    open("", "<h2 id=x>" + "Spring and neap, ".repeat(6) + "</h2>" + TEXT, "x");
    assertThat(frame(0).locator("#x").isVisible()).isTrue();
  }

  @Test
  void countersGoOnFromWhereThePageHasThem() {
    open(
        "main{counter-reset:claim}blockquote::before{counter-increment:claim;content:'Claim ' counter(claim)}",
        "<blockquote>A.</blockquote><blockquote>B.</blockquote><blockquote id=x>C.</blockquote>",
        "x");
    assertThat(style(frame(0).locator("body"), "counter-reset")).isEqualTo("claim 2");
    assertThat(style(frame(0).locator("main"), "counter-reset")).isEqualTo("none");
  }

  @Test
  void theWordsOfATextFragmentAreMarked() {
    open("", "<p>The least <b>range</b> is at neap." + TEXT, ":~:text=Least%20range");
    assertThat(frame(0).locator("[data-sp-mark]").allTextContents())
        .containsExactly("least ", "range");
  }

  @Test
  void aSheetThatThePagesScriptSwapsInIsUsed() {
    site.put("/rich.css", "p{color:rgb(0,0,99)}");
    site.put(
        "/t.html",
        "<link rel=stylesheet href=plain.css><script>document.querySelector('link').href = 'rich.css';</script><h2 id=x>Spring</h2>"
            + TEXT);
    show("", "<a id=link href=/t.html#x>it</a>");
    peek("#link");
    assertThat(style(frame(0).locator("#text"), "color")).isEqualTo("rgb(0, 0, 99)");
  }
}
