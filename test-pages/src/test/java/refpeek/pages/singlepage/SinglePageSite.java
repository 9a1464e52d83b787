package refpeek.pages.singlepage;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.TimeoutError;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.ChromiumTest;

/** What has to hold on any site whose router swaps the content. Each has the same three pages. */
abstract class SinglePageSite extends ChromiumTest {
  static final String STARTER = "main p a[href$='#starter']";
  private static final List<String> DOUGH_LINKS = List.of("oven", "cooling");
  private static final List<String> OVEN_LINKS = List.of("shaped loaf");
  private static final int ROUNDS = 4;

  /** Where a theme keeps its parts, as selectors. */
  record Theme(String menu, String darkToggle, String warning) {}

  abstract SiteBuild build();

  abstract Theme theme();

  /** Returns the texts of the cross-references on the first page. */
  abstract List<String> homeLinks();

  @Test
  void eachCrossReferenceHasOneIconAfterEveryNavigation() {
    openHome();
    goTo("Dough");
    expectIcons(DOUGH_LINKS);
    goTo("Oven");
    expectIcons(OVEN_LINKS);
    page.goBack();
    expectIcons(DOUGH_LINKS);
    page.goBack();
    expectIcons(homeLinks());
    peek(STARTER);
    assertThat(frame(0).locator("body").innerText()).contains("Mix equal weights");
    expectSameDocument();
  }

  @Test
  void aPeekLooksLikeItsPageInLightAndDark() {
    openHome();
    goTo("Dough");
    List<Object> light = look(page.locator(theme().warning()));
    page.locator(theme().darkToggle()).first().click();
    List<Object> dark = look(page.locator(theme().warning()));
    assertThat(dark).isNotEqualTo(light);

    goTo("Bakery");
    peek(STARTER);
    assertThat(frame(0).locator("body").innerText())
        .contains("Mix equal weights", "It doubles overnight")
        .doesNotContain("Kneading", "Bakery");
    assertThat(look(frame(0).locator(theme().warning()))).isEqualTo(dark);
    screenshot(build().output.getFileName() + "-dark");

    // Pinned, the window stays while the reader uses the page.
    window(0).locator(".sp-pin").click();
    page.locator(theme().darkToggle()).first().click();
    assertThat(look(frame(0).locator(theme().warning()))).isEqualTo(light);
    screenshot(build().output.getFileName() + "-light");
  }

  @Test
  void navigationClosesPeeks() {
    openHome();
    peek(STARTER).locator(".sp-pin").click();
    goTo("Oven");
    expectWindows(0);

    peek("main a[href$='#shaping']");
    peekFrom(0, "a[href$='#cooling']");
    page.goBack();
    expectWindows(0);
    expectIcons(homeLinks());
    assertThat(page.locator(".sp-overlay").count()).isZero();
    expectSameDocument();
  }

  @Test
  void aLinkInAPeekLeadsToItsPage() {
    openHome();
    peek(STARTER);
    frame(0).locator("p a[href$='#steam']").click();
    page.waitForURL("**/oven.html#steam");
    expectIcons(OVEN_LINKS);
    expectWindows(0);
  }

  @Test
  void nothingPilesUpBeyondWhatTheThemeItselfKeeps() {
    openHome();
    int nodesPerIcon =
        1
            + (int)
                number("document.querySelector('.sp-icon-container').querySelectorAll('*').length");
    List<JsonObject> with = countsAfterEachRound(this::peekAtFirstLink);
    openHome();
    page.evaluate("refpeek.destroy()");
    List<JsonObject> without = countsAfterEachRound(() -> {});
    for (String kind : List.of("documents", "nodes", "jsEventListeners")) {
      // Medians, since the page just left is sometimes still alive at a count and sometimes not.
      int allowed = sortedGrowth(without, kind).get(ROUNDS / 2);
      if (kind.equals("nodes") && allowed > 0) {
        // Material keeps each page that it leaves, and so the icons that were in it.
        allowed += (homeLinks().size() + OVEN_LINKS.size()) * nodesPerIcon;
      }
      assertThat(sortedGrowth(with, kind).get(ROUNDS / 2 - 1))
          .as("more %s each round: %s", kind, with)
          .isLessThanOrEqualTo(allowed);
    }
  }

  final void openHome() {
    page.setViewportSize(1300, 700);
    page.navigate(build().host.url("/"));
    expectIcons(homeLinks());
    page.evaluate("window.isFirstDocument = true");
  }

  final void goTo(String title) {
    page.locator(theme().menu() + " a:visible:has-text('" + title + "')").last().click();
    page.locator("main h1:has-text('" + title + "')").waitFor();
  }

  /** Waits until the page's icons are exactly those right after links with these texts. */
  final void expectIcons(List<String> links) {
    String owners =
        """
        [...document.querySelectorAll('.sp-icon-container')]
          .map(icon => icon.previousSibling?.localName == 'a' ? icon.previousSibling.text : 'ORPHAN')
          .join()""";
    String expected = String.join(",", links);
    try {
      page.waitForFunction("expected => " + owners + " == expected", expected);
    } catch (TimeoutError e) {
      throw new AssertionError("Icons follow " + page.evaluate(owners) + ", not " + expected, e);
    }
  }

  private void expectSameDocument() {
    assertThat(page.evaluate("window.isFirstDocument"))
        .as("no page was loaded anew")
        .isEqualTo(true);
  }

  private List<Object> look(Locator element) {
    nextFrames();
    element.evaluate("e => e.ownerDocument.getAnimations().forEach(a => a.finish())");
    return Stream.of("color", "background-color", "border-radius", "font-family")
        .map(property -> style(element, property))
        .toList();
  }

  /** Goes back and forth between two pages. The first round only warms the caches. */
  private List<JsonObject> countsAfterEachRound(Runnable onEachPage) {
    CDPSession session = page.context().newCDPSession(page);
    List<JsonObject> counts = new ArrayList<>();
    goTo("Oven");
    for (int round = 0; round <= ROUNDS; round++) {
      onEachPage.run();
      travel("back", "Bakery");
      onEachPage.run();
      travel("forward", "Oven");
      counts.add(liveObjects(session));
    }
    expectSameDocument();
    return counts;
  }

  private static List<Integer> sortedGrowth(List<JsonObject> counts, String kind) {
    return IntStream.range(1, counts.size())
        .mapToObj(i -> counts.get(i).get(kind).getAsInt() - counts.get(i - 1).get(kind).getAsInt())
        .sorted()
        .toList();
  }

  private void travel(String direction, String title) {
    page.evaluate("history." + direction + "()");
    until("document.querySelector('main h1')?.textContent.startsWith('" + title + "')");
    expectWindows(0);
  }

  /** Uses no locator, since the driver's handle to an element would count as a leak. */
  private void peekAtFirstLink() {
    String icon = "document.querySelector('main .sp-icon')";
    until("!!" + icon);
    page.mouse()
        .click(
            number(icon + ".getBoundingClientRect().x + 8"),
            number(icon + ".getBoundingClientRect().y + 8"));
    until("!!document.querySelector('.sp-modal[data-state=ready]')");
  }

  private JsonObject liveObjects(CDPSession session) {
    page.mouse().move(0, 0);
    for (int pass = 0; pass < 2; pass++) {
      nextFrames();
      session.send("HeapProfiler.collectGarbage");
    }
    return session.send("Memory.getDOMCounters");
  }
}
