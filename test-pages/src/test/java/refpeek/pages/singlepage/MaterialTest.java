package refpeek.pages.singlepage;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Material for MkDocs with instant navigation. */
class MaterialTest extends SinglePageSite {
  private static final SiteBuild BUILD = new SiteBuild("material");

  @BeforeAll
  static void generate() throws Exception {
    BUILD.generate(
        "../.cache/venv/bin/mkdocs", "build", "--strict", "-f", "sites/material/mkdocs.yml", "-d");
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
    return new Theme(
        ".md-nav--primary", "[data-md-component=palette] label:visible", ".admonition.warning");
  }

  @Override
  List<String> homeLinks() {
    return List.of("starter", "steam", "kneading");
  }

  @Test
  void anAdmonitionAtTheEndOfAnExcerptKeepsItsInnerSpace() {
    openHome();
    goTo("Dough");
    Object atHome = style(page.getByText("It doubles overnight"), "margin-bottom");
    goTo("Bakery");
    peek(STARTER);
    assertThat(style(frame(0).getByText("It doubles overnight"), "margin-bottom"))
        .isEqualTo(atHome);
  }

  @Test
  void contentTabsSwitchInAnExcerpt() {
    openHome();
    peek("main a[href$='#kneading']");
    assertThat(frame(0).locator("body").innerText()).contains("Fold it").doesNotContain("the hook");
    frame(0).getByText("By machine").click();
    assertThat(frame(0).locator("body").innerText()).contains("the hook").doesNotContain("Fold it");
    screenshot("material-tabs");
    assertThat(windows().count()).isOne();
  }

  @Test
  void hoveringOpensThePeekAndNotTheThemesPopupAsWell() {
    page.addInitScript("refpeekConfig = {trigger: 'hover', hoverDelay: 50, closeDelay: 0}");
    page.navigate(BUILD.host.url("/popups.html"));
    page.hover("abbr");
    assertThat(page.locator(".md-tooltip2--active").textContent()).isEqualTo("Left to the theme");
    for (Locator link : page.locator("article > p a").all()) {
      page.mouse().move(900, 650);
      until("!document.querySelector('.sp-modal, .md-tooltip2')");
      link.hover();
      settled(0);
      assertThat(page.locator(".md-tooltip2").count()).as(link.textContent()).isZero();
    }
    assertThat(page.locator("article > p a").count()).isEqualTo(3);
  }
}
