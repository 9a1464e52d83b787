package refpeek.pages.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.pages.support.ChromiumTest;

/** A window works wherever its link is, and whatever the site's styles say. */
class SurroundingsTest extends ChromiumTest {
  private static final String SENTENCE = "<p>Eat " + PEARS + " now.</p>";

  private void assertUsable() {
    BoundingBox window = peek("#link").boundingBox();
    page.mouse().move(window.x + 200, window.y + 200);
    page.mouse().wheel(0, 50);
    until("document.querySelector('.sp-iframe').contentWindow.scrollY > 0");
    page.click(".sp-close");
    expectWindows(0);
  }

  @Test
  void inAFullscreenElement() {
    show(
        "",
        "<button onclick=stage.requestFullscreen()>Go</button><div id=stage style=background:#fff>"
            + SENTENCE
            + "</div>");
    page.click("button");
    until("document.fullscreenElement");
    assertUsable();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<dialog id=d style='position:absolute;overflow:hidden;transform:scale(1)' onclick=close()>%s</dialog><script>d.showModal()</script>",
        "<dialog open>Other</dialog><dialog id=d>%s</dialog><script>d.showModal()</script>",
        "<div id=d><template shadowrootmode=open><dialog><slot></slot></dialog></template>%s</div><script>d.shadowRoot.firstChild.showModal()</script>"
      })
  void inAModalDialog(String markup) {
    show("", markup.formatted(SENTENCE));
    assertUsable();
    assertThat(page.locator("#link").isVisible()).isTrue();
  }

  @Test
  void aDialogsPeeksEndWithItAndAPinnedOneOutsideStays() {
    show(
        "",
        "<p>See <a id=other href=/window/target.html#plums>plums</a>.<dialog id=d>"
            + SENTENCE
            + "</dialog>");
    peek("#other").locator(".sp-pin").click();
    page.evaluate("d.showModal()");
    page.evaluate("refpeek.open(link)");
    page.locator("dialog .sp-pin").click();
    page.evaluate("d.close()");
    expectWindows(1);
    assertThat(page.locator(".sp-title").textContent()).isEqualTo("Plums");
  }

  @Test
  void itOpensAtThePartOfAWrappedLinkThatWasPointedAt() {
    show(
        "data-trigger=hover data-hover-delay=0 data-preview-width=250",
        "<p style='width:700px;text-indent:620px'><a id=link href=/window/target.html#pears>all the pears of the orchard</a> are ripe.");
    page.mouse().move(660, 48, new Mouse.MoveOptions().setSteps(3));
    assertThat(settled(0).boundingBox().x).isCloseTo(660, within(25.0));
  }

  @Test
  void inVerticalWritingItIsBesideTheLine() {
    show(
        "",
        "<div style='writing-mode:vertical-rl;width:900px;height:500px'>" + SENTENCE + "</div>");
    BoundingBox window = peek("#link").boundingBox();
    assertThat(page.locator("#link").boundingBox().x - window.x - window.width)
        .isBetween(0.0, 12.0);
  }

  @Test
  void aRewrittenAddressDoesNotCloseIt() {
    show("", SENTENCE);
    peek("#link");
    for (String address : List.of("#/2", "?tab=3")) {
      page.evaluate("address => history.replaceState(null, '', address)", address);
      nextFrames();
      assertThat(windows().count()).isOne();
    }
  }

  @Test
  void aSitesRulesForLinksAndTheFocusDoNotReachIt() {
    String look =
        """
        () => [...document.querySelectorAll('.sp-modal, .sp-bar, .sp-bar *')].flatMap(e => [null, '::after'].map(part =>
          ['outline-style', 'color', 'padding', 'content', 'background-image'].map(name => getComputedStyle(e, part).getPropertyValue(name)).join()))""";
    show("", SENTENCE);
    icon("#link").press("Enter");
    settled(0);
    Object plain = page.evaluate(look);
    page.addStyleTag(
        new Page.AddStyleTagOptions()
            .setContent(
                """
                :focus-visible, :focus {outline: 3px solid magenta}
                a[href^=http], button[type] {padding: 24px; background: linear-gradient(red, red)}
                a[href^=http] {color: green !important}
                a[href^=http]::after {content: "out" !important}"""));
    assertThat(page.evaluate(look)).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<pre id=box style=overflow:auto>%s</pre>",
        "<div id=box style=overflow:auto><pre>%s</pre></div>"
      })
  void theCopyButtonStaysInItsCornerAsCodeScrolls(String markup) {
    site.put("/t.html", "<!doctype html><h1>Code</h1>" + markup.formatted("wide ".repeat(90)));
    show("", "<p>See <a id=link href=t.html>this</a>.");
    peek("#link");
    double before = frame(0).locator(".sp-copy").boundingBox().x;
    frame(0)
        .locator("#box")
        .evaluate("box => [box, box.firstChild].forEach(e => e.scrollLeft = 300)");
    nextFrames();
    assertThat(frame(0).locator(".sp-copy").boundingBox().x).isCloseTo(before, within(1.0));
  }

  @Test
  void itFollowsAMoveThatNoEventTellsOfAndDrawsNothingAtRest() {
    page.addInitScript(
        "const ask = requestAnimationFrame; requestAnimationFrame = task => (window.asked = (window.asked ?? 0) + 1, ask(task))");
    show("", SENTENCE + "<section></section>");
    BoundingBox before = peek("#link").boundingBox();
    page.evaluate(
        "link.parentNode.animate({translate: '30px 90px'}, {duration: 100, fill: 'forwards'}).finished.then(() => 0)");
    until(
        "Math.abs(document.querySelector('.sp-modal').getBoundingClientRect().y - "
            + (before.y + 90)
            + ") < 1");

    // Ten frames in a row in which only this wait has asked for one.
    page.evaluate(
        """
        async () => {
          for (let quiet = 0, tries = 0; quiet < 10; tries++) {
            if (tries > 300) throw new Error('It keeps asking for frames');
            const before = asked;
            await new Promise(requestAnimationFrame);
            quiet = asked == before + 1 ? quiet + 1 : 0;
          }
        }""");
  }
}
