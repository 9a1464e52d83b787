package refpeek.pages.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.Browsers;
import refpeek.pages.support.Commands;
import refpeek.pages.support.RealSite;

/**
 * The time of a tap with no hover before it, and the bytes of a visit, compared with sphinx-tippy
 * on one Sphinx project.
 */
class TapBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 5);
  private static final int SCREENS = 5;
  private static final Path PEERS = Path.of("../.cache/peer").toAbsolutePath().normalize();
  private static final List<String> PAGES =
      List.of(
          "library/functions",
          "library/stdtypes",
          "library/exceptions",
          "reference/datamodel",
          "glossary",
          "library/os",
          "library/constants");
  private static final List<String> VISIT =
      List.of(
          "library/functions", "library/stdtypes", "reference/datamodel", "glossary", "library/os");
  private static final List<String> TARGETS =
      List.of(
          "glossary.html#term-iterable",
          "exceptions.html#TypeError",
          "stdtypes.html#dict",
          "os.html#os.open");

  /** Its tips are made from the project alone, with no delay and no animation. */
  private static final String TIPPY =
      """
      extensions = ["sphinx_tippy"]
      html_static_path = ["static"]
      tippy_js = ("popper.min.js", "tippy-bundle.umd.min.js")
      tippy_props = {"delay": [0, 0], "duration": [0, 0]}
      tippy_enable_wikitips = tippy_enable_doitips = False
      tippy_anchor_parent_selector = "div.body"
      """;

  /** From the finger's first contact to the end of the first frame that shows the preview. */
  private static final String STOPWATCH =
      """
      () => {
        // A tap on a link would leave the page before its tip could be timed.
        addEventListener('click', click => click.target.closest('a') && click.preventDefault());
        window.elapsed = new Promise(done => addEventListener('pointerdown', down => {
          const isVisible = () => document.querySelector('.sp-modal[data-state=ready] .sp-iframe, .tippy-content')
            ?.checkVisibility({opacityProperty: true, visibilityProperty: true});
          const look = () => requestAnimationFrame(() =>
            isVisible() ? setTimeout(() => done(performance.now() - down.timeStamp)) : look());
          look();
        }, {capture: true, once: true}))
      }""";

  @Test
  void measure(@TempDir Path folder) throws Exception {
    Path plain = build(folder.resolve("plain"), "");
    Path tipped = build(folder.resolve("tippy"), TIPPY);
    Path copy = Files.createDirectory(folder.resolve("refpeek"));
    try (Contestant bare = new Contestant(plain, "");
        Contestant peer = new Contestant(tipped, "");
        Contestant ours = Contestant.prebuilt(plain, copy, "div.body a.reference.internal")) {
      Samples peerMillis = new Samples();
      Samples ourMillis = new Samples();
      Samples peerBytes = new Samples();
      Samples ourBytes = new Samples();
      double unaided = visit(bare, null, new Samples());
      for (int round = 0; round < ROUNDS; round++) {
        peerBytes.add(visit(peer, "", peerMillis) - unaided);
        ourBytes.add(visit(ours, " + .sp-icon-container", ourMillis) - unaided);
      }
      System.out.println("| Tool | Tap to preview | Added to a five-page visit |\n|---|--:|--:|");
      report("sphinx-tippy", peerMillis, peerMillis, peerBytes.median());
      report("refpeek, prebuilt", ourMillis, peerMillis, ourBytes.median());
    }
  }

  private static void report(String name, Samples millis, Samples peer, double bytes) {
    System.out.printf(
        "| %s | %.0f ms (%.1fx) | %.1f kB |%n",
        name, millis.median(), millis.median() / peer.median(), bytes / 1000.0);
  }

  private static Path build(Path project, String settings) throws Exception {
    for (String page : PAGES) {
      Path source = project.resolve(page + ".rst");
      Files.createDirectories(source.getParent());
      // Today's Sphinx refuses these kinds of index entry.
      Files.writeString(
          source,
          Files.readString(RealSite.PYTHON.root().resolve("_sources/" + page + ".rst.txt"))
              .replaceAll(
                  "(?m)^( +| *\\.\\. index:: )(module|keyword|operator|object|exception|statement|builtin): ",
                  "$1pair: $2; "));
    }
    Path libraries = Files.createDirectory(project.resolve("static"));
    for (String library :
        List.of("@popperjs/core/dist/umd/popper.min.js", "tippy.js/dist/tippy-bundle.umd.min.js")) {
      Files.copy(
          PEERS.resolve("node_modules/" + library),
          libraries.resolve(Path.of(library).getFileName()));
    }
    Files.writeString(
        project.resolve("index.rst"),
        "Python\n======\n\n.. toctree::\n   :maxdepth: 1\n\n   " + String.join("\n   ", PAGES));
    Files.writeString(project.resolve("conf.py"), "html_theme = 'classic'\n" + settings);
    Path output = project.resolveSibling(project.getFileName() + "-html");
    ProcessBuilder sphinx =
        new ProcessBuilder(
            PEERS.resolveSibling("sphinx-new/bin/sphinx-build").toString(),
            "-q",
            project.toString(),
            output.toString());
    sphinx.environment().put("PYTHONPATH", PEERS.toString());
    Commands.run(sphinx);
    return output;
  }

  /**
   * Scrolls down each page, taps the first page's links to the targets, and returns the bytes sent.
   *
   * @param afterLink what to tap, as the end of the link's selector; null for no taps
   */
  private static double visit(Contestant contestant, String afterLink, Samples millis) {
    try (BrowserContext context =
        Browsers.chromium()
            .newContext(
                new Browser.NewContextOptions().setViewportSize(1280, 800).setHasTouch(true))) {
      Page page = context.newPage();
      ClickBenchmark.throttle(context.newCDPSession(page), 40, 10_000_000);
      contestant.bytesSent.set(0);
      for (String name : VISIT) {
        page.navigate(contestant.site.url("/" + name + ".html"));
        for (int screen = 0; screen < SCREENS; screen++) {
          page.waitForTimeout(500);
          page.mouse().wheel(0, 800);
        }
        page.waitForTimeout(500);
        if (afterLink != null && name.equals(VISIT.get(0))) {
          TARGETS.forEach(
              target -> millis.add(tap(page, "div.body a[href$='" + target + "']", afterLink)));
        }
      }
      return (double) contestant.bytesSent.get();
    }
  }

  private static double tap(Page page, String link, String afterLink) {
    page.locator(link).first().evaluate("link => link.scrollIntoView({block: 'center'})");
    page.waitForTimeout(1500);
    page.evaluate(STOPWATCH);
    BoundingBox box = page.locator(link + afterLink).first().boundingBox();
    page.touchscreen().tap(box.x + box.width / 2, box.y + box.height / 2);
    double elapsed = ClickBenchmark.elapsed(page);
    page.evaluate("window.refpeek?.close(); window.tippy?.hideAll({duration: 0})");
    return elapsed;
  }
}
