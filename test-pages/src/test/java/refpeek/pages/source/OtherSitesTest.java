package refpeek.pages.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.Cookie;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Site;

/** Peeks at a second server. Its port makes it another origin, but one that shares our cookies. */
class OtherSitesTest extends ChromiumTest {
  private static final String HOSTILE =
      """
      <script>top.harm = 'script'</script><img src=none.png onerror="top.harm = 'handler'">
      <svg onload="top.harm = 'svg'"><a href="javascript:top.harm='svg link'"><text>s</text></a><script>top.harm = 'svg script'</script></svg>
      <a id=trap href=" java&#9;script:top.harm='link'">trap</a>
      <iframe srcdoc="<script>top.harm = 'frame'</script>"></iframe><object data=/plugin></object>
      <meta http-equiv=refresh content="60; url=/harm"><details open ontoggle="top.harm = 'toggle'">open</details>
      <form id=f action=/harm><input name=nextSibling></form><button id=send form=f formaction=/harm>send</button>
      """;

  private final Site other = new Site();
  private final List<String> cookies = new CopyOnWriteArrayList<>();

  @AfterEach
  void stop() {
    other.close();
  }

  private void link(String attributes, String content) {
    other.otherwise =
        exchange -> {
          cookies.addAll(exchange.getRequestHeaders().getOrDefault("Cookie", List.of()));
          String path = exchange.getRequestURI().getPath();
          String body =
              path.endsWith(".css")
                  ? "p {color: rgb(1, 2, 3)}"
                  : "<!doctype html><link rel=stylesheet href=theirs.css><nav>MENU</nav><main><h2 id=x>Theirs</h2><p>Far away.</p>"
                      + content
                      + "<h2>Next</h2></main>";
          Site.reply(exchange, 200, Site.type(path), body.getBytes(UTF_8));
        };
    page.context().addCookies(List.of(new Cookie("secret", "1").setUrl(other.url("/"))));
    show(
        "data-origins=" + other.url("/docs/") + " " + attributes,
        "<p><a id=link href="
            + other.url("/docs/page.html#x")
            + ">theirs</a> <a href="
            + other.url("/blog/page.html")
            + ">blog</a>");
  }

  private void allowCors() {
    other.headers.put("Access-Control-Allow-Origin", "*");
  }

  private void embed(int status, String content) {
    site.route(
        "/embed/",
        exchange -> {
          assertThat(URLDecoder.decode(exchange.getRequestURI().getRawQuery(), UTF_8))
              .endsWith("url=" + other.url("/docs/page.html#x"));
          Site.reply(
              exchange,
              status,
              "application/json",
              new Gson().toJson(Map.of("content", content)).getBytes(UTF_8));
        });
  }

  private void assertHarmless() {
    String here = page.url();
    frame(0).locator("#send").click(new Locator.ClickOptions().setForce(true));
    frame(0).locator("#trap").click();
    letTimersRun(200);
    assertThat(page.evaluate("window.harm")).isNull();
    assertThat(page.url()).isEqualTo(here);
    assertThat(other.count("/harm") + site.count("/harm")).isZero();
  }

  @Test
  void withCorsAnExcerptComesInItsOwnStylesOnlyWhenAskedAndWithoutCookies() {
    allowCors();
    link("data-selector=.none", "<p><img src=dot.svg alt=dot><a id=more href=more.html#x>more</a>");
    letTimersRun(200);
    assertThat(page.locator(".sp-icon-container").count()).isEqualTo(1);
    assertThat(other.requests).isEmpty();
    assertThat(other.headRequests).isEmpty();
    peek("#link");
    assertThat(frame(0).locator("body").textContent())
        .contains("Far away")
        .doesNotContain("MENU", "Next");
    assertThat(style(frame(0).getByText("Far away"), "color")).isEqualTo("rgb(1, 2, 3)");
    peekFrom(0, "#more");
    assertThat(other.requests).contains("/docs/theirs.css", "/docs/dot.svg", "/docs/more.html");
    assertThat(cookies).isEmpty();
    frame(1).locator("#more").click();
    page.waitForURL(other.url("/docs/more.html#x"));
  }

  @Test
  void aBareHostIsNoPrefixOfALongerOne() {
    show(
        "data-origins='https://docs.example, https://b.example/x/'",
        "<a href=https://docs.example/a.html>yes</a> <a href=https://docs.example.test/a.html>no</a> <a href=https://b.example/x/>too</a> <a href=https://b.example/x/../y/>not</a>");
    assertThat(page.locator("a:has(+ .sp-icon-container)").allTextContents())
        .containsExactly("yes", "too");
  }

  @Test
  void withoutCorsTheEmbedApisContentComesInOurStyles() {
    embed(200, "<dl><dt id=x>Term</dt><dd>From the API.</dd></dl>");
    link("data-embed-api=/embed/", "");
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Term");
    assertThat(style(frame(0).locator("main dd"), "line-height")).isEqualTo("24px");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "data-embed-api=/embed/"})
  void otherwiseTheLivePageIsSandboxedAndTheTitleLeadsThere(String attributes) {
    embed(404, "");
    link(
        attributes,
        "<script>try { top.location = '/harm' } catch (e) {} document.title = 'ran'</script>");
    peek("#link");
    assertThat(frame(0).locator("#x").evaluate("e => document.title")).isEqualTo("ran");
    assertThat(page.getAttribute(".sp-iframe", "sandbox")).doesNotContain("allow-forms");
    assertThat(page.url()).endsWith("/page.html");
    assertThat(cookies).isEmpty();
    assertThat(page.getAttribute(".sp-title", "href")).isEqualTo(other.url("/docs/page.html#x"));
  }

  @Test
  void aLivePageThatLoadsRefpeekMarksItselfAndPassesEscapeOn() {
    link("", "<script defer src=/refpeek.js></script>");
    peek("#link");
    frame(0).locator(".sp-iframe-document").waitFor();
    assertThat(frame(0).getByText("MENU").isVisible()).isFalse();
    frame(0).getByText("Far away").click();
    page.keyboard().press("Escape");
    expectWindows(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cors", "embed", "redirect"})
  void theCopyAloneKeepsHarmOut(String way) {
    page.addInitScript(
        """
        const {setAttribute} = Element.prototype;
        Element.prototype.setAttribute = function (name, value) { if (name != 'sandbox') setAttribute.call(this, name, value) };
        """);
    if (!way.equals("embed")) {
      allowCors();
    }
    embed(200, HOSTILE);
    site.redirect("/moved.html", 302, other.url("/docs/page.html"));
    link("data-embed-api=/embed/", HOSTILE);
    if (way.equals("redirect")) {
      page.evaluate("link.href = '/moved.html#x'");
    }
    peek("#link");
    assertThat(page.getAttribute(".sp-iframe", "sandbox")).isNull();
    assertThat(frame(0).locator("body").innerHTML())
        .doesNotContain("harm", "<form", "<iframe", "<object");
    assertHarmless();
  }

  @Test
  void theSandboxAloneKeepsHarmOut() {
    allowCors();
    link("", "");
    peek("#link");
    page.evaluate(
        "markup => { const d = document.querySelector('.sp-iframe').contentDocument; d.body.append(d.createRange().createContextualFragment(markup)) }",
        HOSTILE.replace("60;", "0;").replace("name=nextSibling", ""));
    assertHarmless();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stub", "http"})
  void aLivePageThatOurSiteRedirectsToIsSandboxed(String way) {
    String target = other.url("/docs/app.html");
    other.put("/docs/app.html", "<body><script>document.body.append('Drawn')</script>");
    if (way.equals("stub")) {
      site.put("/moved.html", "<meta http-equiv=refresh content='0; url=" + target + "'>");
    } else {
      allowCors();
      site.redirect("/moved.html", 302, target);
    }
    link("", "");
    page.evaluate("link.href = '/moved.html'");
    peek("#link");
    frame(0).getByText("Drawn").waitFor();
    assertThat(page.getAttribute(".sp-iframe", "sandbox")).doesNotContain("allow-forms");
  }

  @Test
  void aRedirectStubCannotLeadToASiteThatIsNotListed() {
    allowCors();
    site.put(
        "/stub.html",
        "<meta http-equiv=refresh content='0; url=" + other.url("/blog/page.html") + "'>");
    link("", "");
    page.evaluate("link.href = '/stub.html'");
    assertThat(peek("#link").getAttribute("data-state")).isEqualTo("error");
    assertThat(other.requests).isEmpty();
  }
}
