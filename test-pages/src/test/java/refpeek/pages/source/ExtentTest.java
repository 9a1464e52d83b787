package refpeek.pages.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import refpeek.pages.support.ChromiumTest;

/** Windows that show less than a target, or more than one. */
class ExtentTest extends ChromiumTest {
  private static final String TARGET =
      "<meta name=description content='All on ebbs.'><main><h1>Ebbs</h1><p>They fall.<h2 id=x>Neap</h2><p>It is weak.";

  @Test
  void aSummaryFitsItsWindowAndReadsOn() {
    site.put("/t.html", TARGET + "<p>Later words.".repeat(20));
    show(
        "data-extent=summary",
        "<p>A <a id=link href=t.html#x>neap</a>, <a id=whole href=t.html>ebbs</a><p data-peek-extent=full>In <a id=full href=t.html#x>full</a>");
    assertThat(peek("#link").boundingBox().height).isLessThan(200);
    assertThat(frame(0).locator("main").textContent()).isEqualTo("NeapIt is weak.");
    frame(0).locator(".sp-more").click();
    frame(0).getByText("Later words.").last().waitFor();
    page.evaluate("refpeek.close()");
    peek("#whole");
    assertThat(frame(0).locator("main").textContent()).isEqualTo("EbbsAll on ebbs.");
    page.evaluate("refpeek.close()");
    peek("#full");
    assertThat(frame(0).getByText("Later words.").count()).isEqualTo(20);
  }

  @Test
  void aDescriptionThatAnotherPageAtHandHasTooIsTheSites() {
    site.put("/t.html", TARGET);
    site.put("/v.html", TARGET);
    site.put("/u.html", TARGET.replace("All on ebbs.", "Its own."));
    site.put(
        "/reading.html",
        "<meta name=description content='On reading.'><script src=/refpeek.js data-extent=summary></script><main><p>See <a id=shared href=t.html>one</a> and <a id=own href=u.html>two</a>, <a id=first href=v.html>three</a>.");
    visit("/reading.html");
    peek("#first");
    page.evaluate("refpeek.close()");
    peek("#shared");
    assertThat(frame(0).locator("main").textContent()).isEqualTo("EbbsThey fall.");
    page.evaluate("refpeek.close()");
    peek("#own");
    assertThat(frame(0).locator("main").textContent()).isEqualTo("EbbsIts own.");
  }

  @Test
  void aSummaryThatGoesLiveStaysASummary() {
    site.put(
        "/t.html",
        TARGET
            + " <button>Run</button><p>Later words.</main><script>document.title = 'ran'</script>");
    show("data-extent=summary", "<p>A <a id=link href=t.html#x>neap</a>");
    peek("#link");
    awaitLive();
    assertThat(frame(0).getByText("It is weak.").isVisible()).isTrue();
    assertThat(frame(0).getByText("Later words.").isVisible()).isFalse();
  }

  @Test
  void aRunOfCitationsOpensWithAllAndTheChosenOneMarked() {
    site.put(
        "/t.html", "<main><ol><li id=a>Airy<li id=b>Doodson<li id=c>Kelvin<li id=d>Laplace</ol>");
    show(
        "",
        "<p>As shown [<a href=t.html#a>1</a>, <a href=t.html#gone>9</a>, <a id=link href=t.html#c>3</a>, <a href=t.html#d>4</a>].");
    peek("#link");
    assertThat(frame(0).locator("li").allTextContents())
        .containsExactly("Airy", "Kelvin", "Laplace");
    assertThat(frame(0).locator("[data-sp-mark]").textContent()).isEqualTo("Kelvin");
    assertThat(site.count("/t.html")).isOne();
  }
}
