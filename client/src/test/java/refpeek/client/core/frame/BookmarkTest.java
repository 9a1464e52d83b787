package refpeek.client.core.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.tree.Node;

class BookmarkTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <p>Two<p class=it>Three                              | <p>One<p>Two<p class=it>Three<p>Four
          <div id=a><p>One<p class=it>\\(x\\)</div>            | <p>Menu<div id=a><p>One<p class=it>x</div>
          <p>Same<p class=it>Same                              | <div data-sp-off><p>Same</div><p>Same<p class=it>Same
          <div id=b><p class=it>Same</div>                     | <div id=a><p>Same</div><div id=b><p class=it>Same</div>
          <div id=old><p class=it>Kept</div>                   | <div id=new><p>Added<p class=it>Kept</div>
          <input id=one><input id=two class=it>                | <input id=two class=it>
          <a href=a>A</a><a class=it href=b>B</a>              | <a class=it href=b>Bee</a>
          <a class=it href=a>A</a>                             | <a href=b>A</a>
          <div id=a><p>One<p class=it>Two</div>                | <div id=a><p>Three<p>Four<p>Five</div>
          """)
  void itFindsTheSameElementInAnotherRenderingOrNone(String first, String second) {
    Node old = bodyOf(first);
    Node next = bodyOf(second);
    Node found = Bookmark.of(old.first(".it"), old).findIn(next);
    assertThat(found == null ? "none" : found.attribute("class"))
        .isEqualTo(second.contains("class=it") ? "it" : "none");
  }

  private static Node bodyOf(String html) {
    ParsedPage page = ParsedPage.parse(html);
    return page.node(page.document().body());
  }
}
