package refpeek.pages.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Device;
import refpeek.pages.support.Site;

/** Each check passes a sound peek, and fails once that peek is spoilt. */
class PixelsTest extends ChromiumTest {
  private static final String ADD_STYLE =
      "(element, css) => { element.style.cssText += css.replaceAll(';', ' !important;') }";

  @ParameterizedTest
  @CsvSource({
    "DESKTOP, #text, color: #bbb;, contrast",
    "PHONE, #text, filter: opacity(0.2);, contrast",
    "DESKTOP, html, background: #ddd;, ground",
    "PHONE, #text, width: 50%;, width",
    "DESKTOP, span, float: right; width: 50%; height: 60px;, width",
    "DESKTOP, #text, line-height: 0.4;, overlap"
  })
  void spoiltContentIsFound(Device device, String selector, String css, String check) {
    openSoundPeek(device);
    frame(0).locator(selector).first().evaluate(ADD_STYLE, css);
    assertThat(Pixels.faults(page)).isNotEmpty().allMatch(fault -> fault.startsWith(check));
  }

  @ParameterizedTest
  @CsvSource({"DESKTOP", "PHONE"})
  void aFaintTitleIsFound(Device device) {
    openSoundPeek(device);
    page.locator(".sp-title").evaluate(ADD_STYLE, "color: #ccc;");
    assertThat(Pixels.faults(page)).singleElement().asString().contains("contrast", "Pears");
  }

  private void openSoundPeek(Device device) {
    use(device.options());
    String text = "Pears ripen best off the tree, in a cool and dark room. ".repeat(5);
    site.put(
        "/fruit.html", Site.page("", "<h2 id=pears>Pears</h2><p id=text><span></span>" + text));
    show("data-mode=excerpt", "<p><a id=link href=fruit.html#pears>fruit</a>");
    peek("#link");
    assertThat(Pixels.faults(page)).isEmpty();
  }
}
