package refpeek.pages.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Site;

/** A large page is parsed as it arrives. */
class LargePagesTest extends ChromiumTest {
  private static final String FILLING = "<h2>Other</h2><p>Line after line of filling.".repeat(1500);
  private static final String LINK =
      "<p>See <a id=link href=big.html#it>it</a> and <a id=last href=big.html#end>that</a>.";
  private final CountDownLatch rest = new CountDownLatch(1);

  private void serveInTwoParts(String end) {
    site.route(
        "/big.html",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, 0);
          exchange
              .getResponseBody()
              .write(
                  ("<!doctype html><meta charset=utf-8><main><h2 id=it>Café</h2><p>Near the top."
                          + FILLING)
                      .getBytes(UTF_8));
          exchange.getResponseBody().flush();
          rest.await();
          exchange.getResponseBody().write(end.getBytes(UTF_8));
        });
    show("", LINK);
  }

  @Test
  void itsTargetShowsBeforeItsEndHasComeAndItIsFetchedOnce() {
    serveInTwoParts("<h2 id=end>End</h2><p>At the foot.");
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Café");
    page.evaluate("refpeek.close()");
    rest.countDown();
    peek("#last");
    assertThat(frame(0).locator("p:visible").textContent()).isEqualTo("At the foot.");
    assertThat(site.count("/big.html")).isOne();
  }

  @Test
  void whatItsEndChangesIsShownThen() {
    serveInTwoParts("<style>p {color: rgb(1, 2, 3)}</style>");
    peek("#link");
    page.evaluate(
        """
        window.states = [];
        new MutationObserver(changes => states.push(...changes.map(change => change.oldValue)))
          .observe(document.querySelector('.sp-modal'), {attributeFilter: ['data-state'], attributeOldValue: true})
        """);
    rest.countDown();
    until(
        "(p => p && getComputedStyle(p).color == 'rgb(1, 2, 3)')(document.querySelector('.sp-iframe')?.contentDocument.querySelector('p'))");
    assertThat(windows().count()).isOne();
    assertThat(windows().locator("iframe").count()).isOne();
    assertThat((String) page.evaluate("states.join()")).doesNotContain("loading");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, text/html",
    "ISO-8859-1, text/html;charset=latin1",
    "UTF-16, text/html;charset=utf-8"
  })
  void oneInAnotherEncodingIsLeftToTheBrowser(String encoding, String type) {
    byte[] bytes =
        ("<meta charset=iso-8859-1><main><h2 id=it>Café</h2><p>Text." + FILLING)
            .getBytes(Charset.forName(encoding));
    site.route("/big.html", exchange -> Site.reply(exchange, 200, type, bytes));
    show("", LINK);
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Café");
  }

  @ParameterizedTest
  @ValueSource(strings = {"undefined", "() => {}", "() => { throw Error() }"})
  void aPageThatHasAnotherUseForTheNameFetchGetsItWhole(String fetch) {
    rest.countDown();
    serveInTwoParts("");
    page.evaluate("() => { window.fetch = " + fetch + " }");
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Café");
  }

  @Test
  void soDoesOneWithAPasswordInItsAddress() {
    rest.countDown();
    serveInTwoParts("");
    page.evaluate("link.username = 'reader'; link.password = 'secret'");
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Café");
  }
}
