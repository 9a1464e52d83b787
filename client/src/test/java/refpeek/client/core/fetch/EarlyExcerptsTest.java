package refpeek.client.core.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.page.Corrections;

class EarlyExcerptsTest {
  private static final String SCRIPT = "<script src=theme.js></script>";

  private static Excerpt early(String start, String fragment) {
    ParsedPage page = ParsedPage.parse(start);
    return EarlyExcerpts.of(
        page.node(page.document().body()),
        fragment,
        Excerpt.USUAL_LENGTH,
        ParsedPage.parse(SCRIPT).scripts(),
        Corrections.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "b", "c", "d", "e"})
  void whereverThePageBreaksOffAnEarlyExcerptIsTheFinalOne(String fragment) {
    String html =
        "<main><h1>Knots</h1><p>"
            + "They hold. ".repeat(30)
            + "<section id=a><h2>Bends</h2><p id=b>Tie it so:</p><pre>over\nunder</pre>"
            + "<dl><dt id=c>Reef<dt>Square<dd><p>Flat.<p>Weak.<dt>Sheet<dd>Strong.</dl></section><h2 id=d>Loops</h2><p>One.<h3>Bowline</h3>"
            + "<p>Two, <span id=e>marked</span>, three.<h2>Hitches</h2><p>Four.<p>Five.<p>Six.</main>";
    String whole = ParsedPage.parse(html).excerpt(fragment, Excerpt.USUAL_LENGTH).text();
    List<String> found = new ArrayList<>();
    for (int end = 0; end < html.length(); end++) {
      Excerpt excerpt = early(html.substring(0, end), fragment);
      if (excerpt != null) {
        found.add(excerpt.body().text());
      }
    }
    assertThat(found).isNotEmpty().containsOnly(whole);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div><p id=a>No landmark.",
        "<main><p id=a><button>Run</button>",
        "<main><p id=a>See <svg><use href=#later /></svg>"
      })
  void aTargetThatMayNeedTheRestWaitsForIt(String start) {
    assertThat(early(start + "<p>Next.<p>Last.", "a")).isNull();
  }
}
