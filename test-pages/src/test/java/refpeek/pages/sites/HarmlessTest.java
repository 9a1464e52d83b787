package refpeek.pages.sites;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.RealSite;

/**
 * A site can switch refpeek on unchecked: nothing moves, and pointing at links sets nothing off.
 */
class HarmlessTest extends ChromiumTest {
  private static final Set<String> STYLING = Set.of("stylesheet", "font", "image");

  /** Takes the elements ahead of refpeek, so that none of its own are among them. */
  private static final String NOTE_BOXES =
      """
      async () => {
        await document.fonts.ready;
        const own = [...document.querySelectorAll('body, body *')];
        window.boxes = () => own.map(element => {
          const box = element.getBoundingClientRect();
          return [element.localName, element.id, box.x, box.y, box.width, box.height];
        });
        window.boxesBefore = boxes();
      }""";

  /** Text that is split around a hidden icon may be rounded differently. */
  private static final String MOVED_BOXES =
      """
      () => boxes()
        .map((box, i) => [boxesBefore[i], box])
        .filter(([was, is]) => is.some((value, i) => Math.abs(value - was[i]) > 0.1))
        .slice(0, 5).map(pair => pair.join(' became '))""";

  /** Rests on one link to each page, and returns the scripts that any frame could have run. */
  private static final String POINT_AT_LINKS =
      """
      async () => {
        const scripts = [];
        const search = parent => parent.querySelectorAll('iframe').forEach(frame => {
          const inner = frame.contentDocument;
          if (!inner) return scripts.push(frame.outerHTML);
          scripts.push(...[...inner.scripts].map(script => script.outerHTML));
          search(inner);
        });
        refpeek.scan();
        const links = [...document.querySelectorAll('a[data-sp-link]')];
        for (const link of new Map(links.map(link => [link.pathname, link])).values()) {
          const send = type => link.dispatchEvent(
            new PointerEvent(type, {bubbles: true, pointerType: 'mouse'}));
          ['pointerover', 'mouseover', 'pointermove', 'mousemove'].forEach(send);
          await new Promise(done => setTimeout(done, 100));
          search(document);
          ['pointerout', 'mouseout'].forEach(send);
        }
        return scripts;
      }""";

  @ParameterizedTest
  @CsvSource({
    "PYTHON, /library/bisect.html",
    "ATTRS, /comparison.html",
    "STRUCTLOG, /getting-started.html",
    "MKDOCS, /user-guide/writing-your-docs.html",
    "JSOUP, /org/jsoup/Jsoup.html",
    "NODE, /timers.html",
    "HADDOCK, /Data-Aeson-Text.html",
    "RUST, /std/mem/fn.swap.html",
    "GIT, /git-add.html",
    "DOXYGEN, /class_test_case.html",
    "TEXINFO, /Matrices.html"
  })
  void nothingMovesAndPointingOnlyFetchesDocuments(RealSite real, String path) {
    site.mount("/", real.root());
    visit(path);
    page.addStyleTag(
        new Page.AddStyleTagOptions().setContent(".sp-icon-container{display:none!important}"));
    nextFrames();
    page.evaluate(NOTE_BOXES);

    page.addScriptTag(new Page.AddScriptTagOptions().setUrl("/refpeek.js"));
    until("document.querySelector('a[data-sp-link]')");
    awaitIdle(page);
    nextFrames();
    assertThat((List<?>) page.evaluate(MOVED_BOXES)).as("moved boxes").isEmpty();

    List<Request> requests = new ArrayList<>();
    page.onRequest(requests::add);
    assertThat((List<?>) page.evaluate(POINT_AT_LINKS)).as("scripts in frames").isEmpty();
    assertThat(requests)
        .filteredOn(request -> !STYLING.contains(request.resourceType()))
        .extracting(
            request -> request.method() + " " + request.resourceType() + " " + request.url())
        .isNotEmpty()
        .allMatch(request -> request.matches("(GET|HEAD) (fetch|xhr) [^?]*(\\.html|/)(#.*)?"));
    excuseOwnErrorsOf(page.url());
  }
}
