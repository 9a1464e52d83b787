package refpeek.pages.singlepage;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** VitePress, where Vue takes over the markup and then renders it as it likes. */
class VitePressTest extends SinglePageSite {
  private static final String MISMATCH = "Hydration completed but contains mismatches";
  private static final SiteBuild BUILD = new SiteBuild("vitepress");

  @BeforeAll
  static void generate() throws Exception {
    BUILD.generate("node_modules/.bin/vitepress", "build", "sites/vitepress", "--outDir");
  }

  @AfterAll
  static void stopServing() {
    BUILD.close();
  }

  @Override
  SiteBuild build() {
    return BUILD;
  }

  @Override
  Theme theme() {
    return new Theme(".VPSidebar", ".VPSwitchAppearance:visible", ".custom-block.warning");
  }

  @Override
  List<String> homeLinks() {
    return linksWith("starter", "kneading");
  }

  @Test
  void iconsWaitForASlowHydration() throws IOException {
    Runnable hydrate = openBeforeHydration();
    letTimersRun(300);
    hydrate.run();
    awaitHydration();
    expectIcons(homeLinks());
    assertThat(console).noneMatch(line -> line.contains(MISMATCH));
  }

  @Test
  void iconsPutInBeforeHydrationWouldBeNoticed() throws IOException {
    Runnable hydrate = openBeforeHydration();
    page.evaluate(
        """
        document.querySelectorAll('main p a').forEach(link => link.insertAdjacentHTML(
          'afterend', '<sup class=sp-icon-container></sup>'))""");
    hydrate.run();
    awaitHydration();
    assertThat(console).anyMatch(line -> line.contains(MISMATCH));
  }

  @Test
  void aComponentStillRendersItsListOfLinks() {
    openHome();
    page.click("#add");
    expectSteps("starter", "kneading", "shaping");
    page.click("#reverse");
    expectSteps("shaping", "kneading", "starter");
    page.click("#drop");
    expectSteps("kneading", "starter");
    peek("#reused a");
    assertThat(frame(0).locator("body").innerText()).contains("Fold it");
    assertThat(icon("#reused a").getAttribute("aria-label")).contains("kneading");
  }

  private void expectSteps(String... steps) {
    expectIcons(linksWith(steps));
    assertThat(page.locator("#keyed a").allTextContents()).containsExactly(steps);
    assertThat(page.locator("#reused a").allTextContents()).containsExactly(steps);
  }

  private static List<String> linksWith(String... steps) {
    return Stream.of(List.of("starter", "steam", "kneading"), List.of(steps), List.of(steps))
        .flatMap(List::stream)
        .toList();
  }

  /** Holds back the page's own module, which Vue waits for, until the returned action runs. */
  private Runnable openBeforeHydration() throws IOException {
    Runnable release;
    try (var modules =
        Files.newDirectoryStream(BUILD.output.resolve("assets"), "index.md.*.lean.js")) {
      release = BUILD.host.hold("/assets/" + modules.iterator().next().getFileName());
    }
    page.navigate(
        BUILD.host.url("/"),
        new Page.NavigateOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED));
    assertThat(page.evaluate("!!window.refpeek && !app.__vue_app__")).isEqualTo(true);
    return release;
  }

  private void awaitHydration() {
    until("!!app.__vue_app__");
    nextFrames();
  }
}
