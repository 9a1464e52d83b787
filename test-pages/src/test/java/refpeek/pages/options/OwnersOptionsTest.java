package refpeek.pages.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.ChromiumTest;

/** A site's owner corrects peeks, asks why, and counts them. */
class OwnersOptionsTest extends ChromiumTest {
  private static final String OPTIONS = "data-content=.doc data-omit=.meta";
  private static final String LINKS =
      "<p>See <a id=out href=t.html>it</a>.<div class=doc><p>See <a id=link href=t.html#s>this</a> now.</div>";

  private void target(String more) {
    site.put(
        "/t.html",
        "<!doctype html><div class=doc><h1>Page</h1><h2 id=s>Part</h2><p class=meta>OLD <button>Yes</button>"
            + "<p id=text>See <a id=next href=/window/target.html#pears>the top</a>."
            + more
            + "</div><script>text.insertAdjacentHTML('beforeend', '<b class=meta>LATE</b>')</script>");
  }

  private Map<?, ?> explain(String id) {
    return (Map<?, ?>) page.evaluate("id => refpeek.explain(document.getElementById(id))", id);
  }

  @Test
  void whatIsOmittedNeitherShowsNorSendsThePeekLive() {
    target("");
    show(OPTIONS, LINKS);
    assertThat(explain("link").get("live")).isEqualTo(false);
    assertThat(peek("#link").getAttribute("data-live")).isNull();
    assertThat(frame(0).locator("body").innerText().strip()).isEqualTo("See the top.");
  }

  @Test
  void norDoesItShowInALivePeek() {
    target("<canvas></canvas>");
    show(OPTIONS, LINKS);
    assertThat(explain("link").get("live")).isEqualTo(true);
    peek("#link");
    awaitLive();
    assertThat(frame(0).locator("body").innerText().strip()).isEqualTo("See the top.");
  }

  @Test
  void explainSaysWhyALinkHasAPeekOrNone() {
    target("");
    show(OPTIONS, LINKS);
    assertThat(explain("link").get("rule")).isEqualTo("section");
    assertThat(explain("out").get("peek")).isEqualTo(false);
    assertThat((String) explain("out").get("reason")).contains("main content", "include");
    assertThat(explain("none").get("peek")).isEqualTo(false);
  }

  @Test
  void eventsSayHowAPeekOpenedAndClosedAndThatTheReaderWentOn() {
    target("");
    show(OPTIONS, LINKS);
    List<String> events = new ArrayList<>();
    page.exposeFunction("note", words -> events.add((String) words[0]));
    page.evaluate(
        """
        ['open', 'close', 'follow'].forEach(name => document.addEventListener('refpeek:' + name,
          ({detail: d}) => note([name, d.link.id, d.trigger, d.depth, d.reason].join(' ').trim())))
        """);
    peek("#link");
    frame(0).locator("#next + .sp-icon-container").press("Enter");
    settled(1);
    page.evaluate("document.querySelector('.sp-close').click()");
    page.evaluate("refpeek.open(link)");
    settled(0);
    page.keyboard().press("Escape");
    peek("#link");
    frame(0).locator("#next").click();
    page.waitForCondition(() -> events.size() >= 8);
    assertThat(events)
        .startsWith(
            "open link click 1",
            "open next key 2",
            "close next key 2 parent",
            "close link click 1 button",
            "open link script 1",
            "close link script 1 escape",
            "open link click 1",
            "follow link click 1");
  }
}
