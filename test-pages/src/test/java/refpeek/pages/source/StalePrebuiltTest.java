package refpeek.pages.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Served;
import refpeek.pages.support.Site;

/** Pages that change after {@code inject --prebuild}, on hosts that tell more or less of it. */
class StalePrebuiltTest extends ChromiumTest {
  private static final ZonedDateTime BUILT_AT = ZonedDateTime.parse("2020-02-02T10:00Z");

  @TempDir static Path built;

  @BeforeAll
  static void inject() throws Exception {
    Files.writeString(
        built.resolve("index.html"),
        "<!doctype html><main><p><a id=link href=t.html#a>a</a> <a id=other href=u.html>u</a> <input>");
    Files.writeString(
        built.resolve("t.html"),
        "<!doctype html><main><h2 id=a>A</h2><p id=text>Old</p>" + "<p>Line".repeat(40));
    Files.writeString(built.resolve("u.html"), "<!doctype html><main><p>Another page.");
    Served.prebuild(built);
  }

  @BeforeEach
  void host() {
    site.mount("/", built);
    site.headers.put("Last-Modified", RFC_1123_DATE_TIME.format(BUILT_AT));
  }

  @ParameterizedTest
  @CsvSource({"Edited, 0", "New, 11"})
  void anotherSizeOrALaterDateBringsThePagesText(String text, int minutesLater) {
    edit(text, minutesLater);
    visit("/");
    peek("#link");
    frame(0).getByText(text).waitFor();
    assertThat(site.count("/t.html")).isOne();
  }

  @Test
  void theReaderKeepsTheirPlaceAndLaterPeeksGoStraightToTheirPages() {
    edit("Edited", 0);
    Runnable answer = site.hold("/t.html");
    visit("/");
    peek("#link");
    frame(0).locator("#text").click();
    frame(0).locator("html").evaluate("e => e.scrollTop = 200");
    answer.run();
    frame(0).getByText("Edited").waitFor();
    settled(0);
    assertThat(frame(0).locator("html").evaluate("e => e.scrollTop")).isEqualTo(200);
    assertThat(page.evaluate("document.activeElement.matches('.sp-modal .sp-iframe')"))
        .isEqualTo(true);
    page.keyboard().press("Escape");
    peek("#other");
    assertThat(site.count("/u.html")).isOne();
  }

  @Test
  void theFocusStaysWhereTheReaderTypes() {
    edit("Edited", 0);
    Runnable answer = site.hold("/t.html");
    visit("/");
    peek("#link").locator(".sp-pin").click();
    page.locator("input").focus();
    answer.run();
    frame(0).getByText("Edited").waitFor();
    assertThat(page.evaluate("document.activeElement.localName")).isEqualTo("input");
  }

  @Test
  void aPageThatIsGoneIsSaidToBe() {
    site.route("/t.html", exchange -> Site.reply(exchange, 404, "text/html", new byte[0]));
    visit("/");
    peek("#link");
    page.locator(".sp-modal[data-state=error]").waitFor();
  }

  @ParameterizedTest
  @ValueSource(strings = {"same", "uploaded later", "compressed", "no length", "no HEAD"})
  void withNoSignOfAChangeThePageIsNeverFetched(String host) {
    switch (host) {
      case "same" -> {}
      case "uploaded later" -> edit("Old", 9);
      default ->
          site.route(
              "/t.html",
              exchange -> {
                Headers headers = exchange.getResponseHeaders();
                if (!host.equals("no length")) {
                  headers.set("Content-Length", "20");
                }
                if (host.equals("compressed")) {
                  headers.set("Content-Encoding", "gzip");
                }
                exchange.sendResponseHeaders(host.equals("no HEAD") ? 405 : 200, -1);
              });
    }
    visit("/");
    page.waitForRequest(site.url("/t.html"), () -> peek("#link"));
    letTimersRun(300);
    assertThat(frame(0).locator("#text").textContent()).isEqualTo("Old");
    assertThat(site.headRequests).containsExactly("/t.html");
    assertThat(site.count("/t.html")).isZero();
  }

  @Test
  void aFileFromTheCacheIsNotStaleAfterTheSameSiteWasUploadedAgain() {
    visit("/");
    page.waitForResponse("**/refpeek-excerpts/*", () -> icon("#link").hover());
    site.headers.put("Last-Modified", RFC_1123_DATE_TIME.format(BUILT_AT.plusDays(1)));
    page.waitForResponse(site.url("/t.html"), () -> peek("#link"));
    letTimersRun(300);
    assertThat(site.count("/t.html")).isZero();
  }

  @Test
  void aGuessAsksNothingOfThePage() {
    visit("/");
    page.waitForResponse("**/refpeek-excerpts/*", () -> icon("#link").hover());
    letTimersRun(1300);
    assertThat(site.headRequests).isEmpty();
  }

  @Test
  void withNoManifestTheExcerptStays() {
    site.route(
        "/refpeek-excerpts/1.js", exchange -> Site.reply(exchange, 404, "text/html", new byte[0]));
    visit("/");
    page.waitForResponse(site.url("/t.html"), () -> peek("#link"));
    letTimersRun(300);
    assertThat(frame(0).locator("#text").textContent()).isEqualTo("Old");
    assertThat(site.count("/t.html")).isZero();
  }

  @Test
  void aCachedFileOfAnEarlierBuildIsNoticedAndReplaced(@TempDir Path rebuilt) throws Exception {
    for (String name : List.of("index.html", "t.html", "u.html")) {
      Files.writeString(
          rebuilt.resolve(name), Files.readString(built.resolve(name)).replace("Old", "New"));
    }
    Served.prebuild(rebuilt);
    site.headers.put("Cache-Control", "max-age=3600");
    visit("/");
    page.waitForResponse("**/refpeek-excerpts/*", () -> icon("#link").hover()).finished();
    site.mount("/", rebuilt);
    page.mouse().move(0, 0);
    visit("/?again");
    peek("#link");
    frame(0).getByText("New").waitFor();
    assertThat(site.count("/t.html")).isOne();
    page.waitForCondition(() -> site.count("/refpeek-excerpts/0.js") == 2);
  }

  private void edit(String text, int minutesLater) {
    site.route(
        "/t.html",
        exchange -> {
          String date = RFC_1123_DATE_TIME.format(BUILT_AT.plusMinutes(minutesLater));
          exchange.getResponseHeaders().set("Last-Modified", date);
          String html = Files.readString(built.resolve("t.html")).replace("Old", text);
          Site.reply(exchange, 200, "text/html", html.getBytes(UTF_8));
        });
  }
}
