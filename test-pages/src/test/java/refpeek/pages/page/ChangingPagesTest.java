package refpeek.pages.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Site;

/** Pages whose scripts change them, and call refpeek. */
class ChangingPagesTest extends ChromiumTest {
  @Test
  void iconsComeAndGoWithTheirLinks() {
    show("", "<p id=line>" + PEARS + " and so on</p>");
    page.evaluate(
        "line.insertAdjacentHTML('beforeend', '<a id=late href=/window/target.html#plums>plums</a>')");
    peek("#late");
    page.evaluate("late.remove(), link.href = 'manual.pdf'");
    until("!document.querySelector('.sp-icon-container, .sp-modal')");
  }

  @Test
  void aClientSideNavigationClosesEvenPinnedPeeks() {
    show("", PEARS);
    peek("#link").locator(".sp-pin").click();
    page.evaluate("history.replaceState(null, '', '#section')");
    nextFrames();
    assertThat(windows().count()).isEqualTo(1);
    page.evaluate("history.pushState(null, '', 'next.html')");
    expectWindows(0);
  }

  @Test
  void aRouteInTheFragmentIsANavigationToo() {
    show("", PEARS);
    peek("#link");
    page.evaluate("location.hash = '#/next'");
    expectWindows(0);
  }

  @Test
  void aLinkThatChangesUnderThePointerShowsItsNewTarget() {
    show("", PEARS);
    icon("#link").hover();
    until("document.querySelector('.sp-window')");
    page.evaluate("link.href = '/window/target.html#plums'");
    assertThat(peek("#link").locator(".sp-title").textContent()).isEqualTo("Plums");
  }

  @Test
  void aPageThatNeverStopsChangingGetsItsIcons() {
    show(
        "",
        "<p><a href=#x>link</a>".repeat(1000)
            + "<nav id=ticker></nav><script>setInterval(() => ticker.innerHTML = '<a href=#x>now</a>')</script>");
    page.locator("p:last-of-type").scrollIntoViewIfNeeded();
    icon("p:last-of-type a").waitFor();
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "<!--[-->, 0", "<!--$-->, 0"})
  void onlyAFrameworksMarkupWaitsForHydration(String comment, int icons) {
    site.put(
        "/app.html",
        "<!doctype html><script defer src=/refpeek.js></script><script type=module></script>"
            + ("<div id=app>" + comment + "<main>" + PEARS));
    visit("/app.html");
    assertThat(page.locator(".sp-icon-container").count()).isEqualTo(icons);
  }

  @Test
  void escapeClosesADialogThatOpenedOverAPinnedPeekFirst() {
    show("", PEARS + "<dialog id=finder><input></dialog>");
    peek("#link").locator(".sp-pin").click();
    page.evaluate("finder.showModal()");
    page.keyboard().press("Escape");
    until("!finder.open");
    assertThat(windows().count()).isEqualTo(1);
  }

  @Test
  void theFunctionsAndEventsWork() {
    show("", PEARS + "<nav><a id=gone href=gone.html>gone</a></nav>");
    page.evaluate(
        """
        () => { window.seen = [];
          for (const name of ['open', 'ready', 'error', 'close']) document.addEventListener('refpeek:' + name,
            ({detail}) => seen.push(`${name} ${detail.url.split('/').pop()} ${detail.frame?.className}`)) }""");
    page.evaluate(
        "refpeek.open(link), refpeek.open(link), refpeek.open(null), refpeek.open('link')");
    settled(0);
    page.evaluate("refpeek.open(gone)");
    page.locator(".sp-modal[data-state=error]").waitFor();
    page.evaluate("refpeek.close()");
    assertThat((String) page.evaluate("seen.join()"))
        .startsWith(
            "open target.html#pears sp-iframe,ready target.html#pears sp-iframe,close target.html#pears sp-iframe,open gone.html")
        .endsWith("error gone.html undefined,close gone.html undefined");
    assertThat(
            page.evaluate(
                "(link.nextSibling.remove(), refpeek.scan(document.body), link.nextSibling.className)"))
        .isEqualTo("sp-icon-container");
  }

  @ParameterizedTest
  @CsvSource({"link.remove(), ''", "0, open close"})
  void aPeekThatEndsAsItIsShownAnnouncesBothOrNeither(String meanwhile, String events) {
    show("data-trigger=hover data-hover-delay=50", PEARS);
    page.evaluate(
        """
        () => { window.seen = [];
          for (const name of ['open', 'close']) document.addEventListener('refpeek:' + name, () => seen.push(name));
          document.addEventListener('refpeek:open', () => refpeek.close());
          link.dispatchEvent(new MouseEvent('mouseover', {bubbles: true})); %s;
          return new Promise(done => setTimeout(done, 100)) }"""
            .formatted(meanwhile));
    assertThat(page.evaluate("seen.join(' ')")).isEqualTo(events);
    assertThat(page.locator(".sp-layer").count()).isZero();
  }

  @Test
  void variablesSetColoursRadiusAndShadow() {
    show(
        "",
        "<style>:root {--sp-background: red; --sp-color: blue; --sp-radius: 2px; --sp-shadow: none; --sp-border: lime; --sp-overlay: black; --sp-icon-color: lime}</style>"
            + PEARS);
    Locator window = peek("#link");
    assertThat(
            Stream.of("background-color", "color", "border-radius", "box-shadow", "border-color")
                .map(name -> style(window, name)))
        .containsExactly("rgb(255, 0, 0)", "rgb(0, 0, 255)", "2px", "none", "rgb(0, 255, 0)");
    assertThat(style(page.locator(".sp-overlay"), "background-color")).isEqualTo("rgb(0, 0, 0)");
    assertThat(style(page.locator(".sp-icon"), "fill")).isEqualTo("rgb(0, 255, 0)");
  }

  @Test
  void destroyLeavesThePageAsItWasFound() {
    site.put(
        "/bare.html",
        "<!doctype html><main><p><a id=link href=/window/target.html#pears title=Fruit>pears</a>");
    visit("/bare.html");
    String state =
        "[document.documentElement.outerHTML, document.adoptedStyleSheets.length, 'refpeek' in window].join()";
    Object before = page.evaluate(state);
    page.evaluate("refpeekConfig = {trigger: 'both'}");
    page.evaluate(script());
    page.hover("#link");
    settled(0);
    page.evaluate("refpeek.destroy()");
    assertThat(page.evaluate(state)).isEqualTo(before);
  }

  private static String script() {
    try {
      return Files.readString(Site.SCRIPT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
