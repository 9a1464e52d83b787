package refpeek.pages.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.core.options.Option;
import refpeek.pages.support.HtmlUnitTest;

class OptionsTest extends HtmlUnitTest {
  private static final String LINKS =
      "<a class=a href=a.html>a</a><a class=b href=b.html>b</a><a class=c href=c.html>c</a>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{selector: '.a'} | {} | | a",
        "{selector: '.a'} | {selector: '.b'} | | b",
        "{selector: '.a'} | {selector: '.b'} | data-selector=.c | c",
        "{notSelector: '.a,.b'} | {} | | c"
      })
  void laterSourcesWin(String legacy, String config, String attribute, String expected)
      throws IOException {
    show(
        attribute == null ? "" : attribute,
        "<script>sphinxPeekConfig = "
            + legacy
            + "; refpeekConfig = "
            + config
            + "</script>"
            + LINKS);
    assertThat(linksWithIcons()).containsExactly(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void sphinxPeeksIconsAreUsed() throws IOException {
    show(
        "",
        PEARS
            + "<script>sphinxPeekConfig = {iconType: 'span', iconOpen: '<svg id=eye></svg>', iconClose: '<svg id=shut></svg>'}</script>");
    assertThat(page.querySelectorAll("span.sp-icon-container > #eye.sp-icon.sp-icon-open"))
        .hasSize(1);
    peek("#link");
    assertThat(page.querySelectorAll("span.sp-icon-container > #shut.sp-icon.sp-icon-close"))
        .hasSize(1);
  }

  @Test
  void aToctreeIsLeftAloneButNotThePagesThatSinglehtmlNestsInOne() throws IOException {
    show(
        "",
        "<div class=toctree-wrapper><ul><li><a href=#x>entry</a></ul></div>"
            + "<div class=toctree-wrapper><span id=document-a></span>"
            + "<section id=x><p><a id=nested href=#y>nested</a></section></div>");
    assertThat(page.querySelectorAll(".sp-icon-container")).hasSize(1);
    assertThat(page.querySelectorAll("#nested + .sp-icon-container")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "data-selector=a[[, selector",
    "data-unselector=), unselector",
    "data-preview-width=wide, previewWidth",
    "data-preview-height=-3, previewHeight",
    "data-open-delay=soon, openDelay",
    "data-icon-element=script, iconElement",
    "data-icon-height=1em}a{, iconHeight",
    "data-previw-width=1, previwWidth"
  })
  void aBadOptionIsNamedOnceAndTheDefaultIsUsed(String attribute, String name) throws IOException {
    show(attribute, PEARS);
    peek("#link");
    assertThat(warnings).singleElement().asString().contains(name);
    assertThat(page.querySelectorAll("sup.sp-icon-container")).hasSize(1);
  }

  @Test
  void theManualListsEveryOptionWithItsDefault() throws IOException {
    String manual = Files.readString(Path.of("../docs/options.md"));
    for (Option option : Option.values()) {
      assertThat(manual)
          .contains(
              "| `"
                  + option.key()
                  + "` | "
                  + (option.fallback().isEmpty() ? "" : "`" + option.fallback() + "`"));
    }
  }

  @Test
  void dataPeekOptsOutAndIn() throws IOException {
    show(
        "data-icons=always",
        """
        <a href=a.html data-peek=off>off</a>
        <div data-peek=off><a href=a.html>inside off</a><a href=a.html data-peek=on>on</a></div>
        <nav><a href=a.html data-peek=on>menu on</a></nav>
        <nav data-peek=on><a href=a.html>inside on</a><a class=headerlink href=#a>¶</a></nav>
        <div class=toctree-wrapper><a href=a.html>contents</a></div>
        <a href=javascript:void(0) data-peek=on>script</a>
        """);
    assertThat(linksWithIcons()).containsExactly("on", "menu on", "inside on");
  }
}
