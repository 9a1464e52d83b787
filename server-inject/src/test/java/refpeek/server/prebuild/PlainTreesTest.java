package refpeek.server.prebuild;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

final class PlainTreesTest {
  private static final List<String> NAMES =
      List.of("a b br code dd div dl dt h1 h2 li p pre section span table td ul".split(" "));
  private static final List<String> TEXTS = List.of("a", "\nb", "", " <&", "\0");

  @Test
  void whatIsCalledPlainParsesToItself() {
    Random random = new Random(1);
    int plain = 0;
    for (int round = 0; round < 20_000; round++) {
      Document page = Document.createShell("");
      page.outputSettings().prettyPrint(false);
      fill(page.body(), 4, random);
      if (PlainTrees.isPlain(page.body())) {
        plain++;
        Document parsed = Jsoup.parse(page.outerHtml());
        parsed.outputSettings().prettyPrint(false);
        assertThat(parsed.outerHtml()).isEqualTo(page.outerHtml());
        assertThat(parsed.wholeText()).isEqualTo(page.wholeText());
      }
    }
    assertThat(plain).isBetween(1000, 19_000);
  }

  private static void fill(Element parent, int depth, Random random) {
    for (int children = random.nextInt(3); children > 0; children--) {
      if (depth == 0 || random.nextInt(3) == 0) {
        parent.appendText(TEXTS.get(random.nextInt(TEXTS.size())));
      } else {
        fill(parent.appendElement(NAMES.get(random.nextInt(NAMES.size()))), depth - 1, random);
      }
    }
  }
}
