package refpeek.client.core.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.tree.Node;

class CountersTest {
  private static final List<Counters.StyleRule> RULES =
      List.of(
          new Counters.StyleRule("main", "part claim", "", ""),
          new Counters.StyleRule("h2", "claim 0", "part 1", ""),
          new Counters.StyleRule("blockquote", "", "claim", ""),
          new Counters.StyleRule("ol", "item", "", ""),
          new Counters.StyleRule("li", "", "item", ""));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <h2>A</h2><blockquote>1</blockquote><blockquote id=x>2</blockquote>                 | claim 1 part 1
          <h2>A</h2><blockquote>1</blockquote><h2>B</h2><blockquote id=x>1</blockquote>       | claim 0 part 2
          <blockquote hidden>1</blockquote><blockquote id=x>1</blockquote>                    | claim 0 part 0
          <p style='counter-set: part 6'><h2 id=x>G</h2>                                      | claim 0 part 6
          <ol><li>a<li>b<ol><li>a<li id=x>b</ol></ol>                                         | item 1 claim 0 part 0;item 2
          """)
  void theyStandWhereThePageHasCountedTo(String html, String levels) {
    ParsedPage page = ParsedPage.parse("<main>" + html);
    List<String> found =
        new Counters(RULES)
            .valuesAt(page.node(page.anchor("x")), page.node(page.document().child(0)));
    // A nested instance that the same heading resets is one more level, which no rule reads.
    assertThat(String.join(";", found)).startsWith(levels);
  }

  @ParameterizedTest
  @CsvSource({
    "<blockquote id=x>A.</blockquote>, true",
    "<ol id=x><li>A.</ol>, false",
    "<p id=x>A., false"
  })
  void onlyACounterThatTheExcerptDoesNotStartNeedsThePage(String html, boolean needsPage) {
    Node excerpt = ParsedPage.parse("<main>" + html).excerpt("x", Excerpt.USUAL_LENGTH).node();
    assertThat(new Counters(RULES).dependsOnPage(excerpt)).isEqualTo(needsPage);
  }
}
