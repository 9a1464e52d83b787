package refpeek.pages.source;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Site;

/** What a pointer that merely rests on a link, or a page that runs in a peek, must not set off. */
class UnaskedTest extends ChromiumTest {
  private static final String LINK = "<p><a id=link href=/t.html#x>this</a>";
  private static final String SECTION =
      "<h1>T</h1><section id=x><h2>It</h2><p>Text with <a href=/a.html>a link</a>.";

  private void rest(String link) {
    page.hover(link);
    page.clock().runFor(3000);
    // Whatever the rest has sent is ahead of this request.
    page.evaluate("fetch('/favicon.ico')");
  }

  @ParameterizedTest
  @CsvSource({"/logout, data-peek=on", "/cart/add?id=3, ''"})
  void aHoverDoesNotActButAClickOnTheIconDoes(String address, String attribute) {
    String path = address.replaceFirst("\\?.*", "");
    page.clock().install();
    show("data-trigger=hover", "<p><a id=link href='" + address + "' " + attribute + ">this</a>");
    rest("#link");
    assertThat(site.count(path)).isZero();
    assertThat(windows().count()).isZero();
    peek("#link");
    assertThat(site.count(path)).isEqualTo(1);
  }

  @Test
  void anotherOriginIsAskedOnlyAtTheClick() {
    try (Site other = new Site()) {
      other.put("/a.html", "<p>Elsewhere.");
      page.clock().install();
      show(
          "data-trigger=hover data-selector=a",
          "<p><a id=link href=" + other.url("/a.html") + ">this</a>");
      rest("#link");
      assertThat(other.requests).isEmpty();
      peek("#link");
      frame(0).getByText("Elsewhere.").waitFor();
    }
  }

  @Test
  void aSummaryFetchesNoOtherPage() {
    site.put(
        "/tides.html",
        "<title>Tides</title><meta name=description content='On it.'><main><h1>T</h1><p>See <a href=/items/1/>one</a>.");
    show("data-extent=summary", "<p><a id=link href=/tides.html>this</a>");
    peek("#link");
    assertThat(site.requests)
        .filteredOn(path -> !path.matches(".*\\.(css|js|ico)"))
        .containsExactly("/page.html", "/tides.html");
  }

  @Test
  void aHoverGoesLiveForAControlOnlyOnceTheReaderEnters() {
    site.put(
        "/t.html",
        Site.page(
            "",
            SECTION
                + "<button>Go</button></section><script>top.inPeek = name.startsWith('refpeek-')</script>"));
    page.clock().install();
    show("data-trigger=hover", LINK);
    page.hover("#link");
    settled(0);
    rest("#link");
    assertThat(page.evaluate("window.inPeek")).isNull();
    frame(0).getByText("Go").hover();
    awaitLive();
    assertThat(page.evaluate("window.inPeek")).isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "page"})
  void onlyADialogThatTheReaderOpensShowsAndWhatIsCroppedIsOutOfView(String mode) {
    site.put(
        "/t.html",
        Site.page("", SECTION + "<button onclick='own.showModal()'>Go</button></section>")
            + """
            <footer><div id=ad>Buy</div></footer><dialog id=own>Mine</dialog><dialog id=modal>Agree</dialog>
            <script>
            modal.showModal();
            window.addBanner = () => document.body.insertAdjacentHTML('beforeend', '<div role=dialog style="position: fixed; inset: 0">Cookies</div>');
            addBanner();
            </script>""");
    show("data-mode=" + mode, LINK);
    peek("#link");
    frame(0)
        .locator("[data-sp-off] #ad")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    frame(0).locator("body").evaluate("() => addBanner()");
    assertThat(
            frame(0)
                .locator("#ad")
                .evaluate(
                    "ad => (box => box.height > 0 && box.bottom < 0)(ad.getBoundingClientRect())"))
        .isEqualTo(true);
    frame(0).getByText("Go").click();
    frame(0).getByText("Mine").waitFor();
    assertThat(frame(0).locator("[role=dialog], #modal").all())
        .hasSize(3)
        .noneMatch(Locator::isVisible);
  }

  @Test
  void aLinkInALivePeekGoesThroughTheSitesRouter() {
    site.put("/t.html", Site.page("", SECTION + "<canvas></canvas></section>"));
    show(
        "",
        LINK
            + "<script>addEventListener('click', e => { if (e.target.matches('a')) { e.preventDefault(); window.routed = e.target.pathname } })</script>");
    peek("#link");
    awaitLive();
    frame(0).getByText("a link").click();
    until("window.routed == '/a.html'");
  }

  @Test
  void theWholePageLetsMermaidMeasureItsSequenceDiagrams() {
    site.mount("/lib/", Path.of("node_modules").toAbsolutePath());
    site.put(
        "/t.html",
        Site.page(
                "",
                SECTION + "<pre class=mermaid>sequenceDiagram\nAnn->>Bob: Hello</pre></section>")
            + "<script src=/lib/mermaid/dist/mermaid.min.js></script>");
    show("data-mode=page", LINK);
    peek("#link");
    frame(0).locator(".mermaid svg .messageText").waitFor();
    assertThat(frame(0).locator("body").innerText())
        .contains("Hello")
        .doesNotContain("Syntax error");
  }
}
