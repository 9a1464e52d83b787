package refpeek.client.rules.links;

import refpeek.client.jvm.ParsedPage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.rules.tree.Node;

/** The client's rules for links, which need a parsed page. */
class LinkRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<main><a href=a.html>x</a> | OWN | | DETECTED",
        "<main><a href=a.html>x</a> | LISTED | | DETECTED",
        "<main><a href=a.html>x</a> | UNLISTED | | NO_PEEK",
        "<a href=a.html>x</a><main>y</main> | OWN | | NO_PEEK",
        "<main><a href=a.html>x</a> | OWN | .pick | NO_PEEK",
        "<main><a href=a.html>x</a> | LISTED | .pick | DETECTED",
        "<nav><a class=pick href=a.html>x</a></nav> | UNLISTED | .pick | CHOSEN",
        "<main><a class='pick skip' href=a.html>x</a> | OWN | .pick | NO_PEEK",
        "<nav data-peek=on><a class=skip href=a.html>x</a> | OWN | | CHOSEN",
        "<main data-peek=off><a class=pick href=a.html>x</a> | OWN | .pick | NO_PEEK",
        "<main><map><area data-peek=on href=a.html></map> | OWN | | NO_PEEK"
      })
  void theNearestChoiceWinsThenTheSelectorsThenTheLooks(
      String html, Origins.Reach reach, String selector, LinkRules.Verdict expected) {
    ParsedPage page = ParsedPage.parse(html);
    LinkRules rules =
        new LinkRules(
            selector == null ? null : link -> link.is(selector), link -> link.is(".skip"));
    Node link = page.node(page.document().expectFirst("[href]"));
    assertThat(rules.judge(link, "/a.html", reach, false, page.node(page.mainContent())))
        .isEqualTo(expected);
  }
}
