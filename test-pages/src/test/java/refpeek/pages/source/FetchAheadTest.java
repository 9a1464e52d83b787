package refpeek.pages.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Site;

/** What is fetched before the reader asks, and how the host can tell. */
class FetchAheadTest extends ChromiumTest {
  private final List<String> purposes = new CopyOnWriteArrayList<>();

  private void answer(String path, int statusForAGuess) {
    site.route(
        path,
        exchange -> {
          String purpose = String.valueOf(exchange.getRequestHeaders().getFirst("Purpose"));
          purposes.add(purpose);
          Site.reply(
              exchange,
              purpose.equals("null") ? 200 : statusForAGuess,
              "text/html",
              "<p>Text".getBytes(UTF_8));
        });
  }

  @Test
  void anActionThatIsOptedInIsFetchedOnlyOnOpening() {
    answer("/logout", 200);
    show(
        "",
        "<p>Do <a id=link data-peek=on href=/logout>this</a> or <a id=plain href=/logout>that</a>.");
    for (String link : List.of("#plain", "#link")) {
      page.hover(link);
      page.focus(link);
      letTimersRun(150);
    }
    assertThat(purposes).isEmpty();
    peek("#link");
    assertThat(purposes).containsExactly("null");
  }

  @ParameterizedTest
  @CsvSource({"200, prefetch", "503, prefetch null"})
  void aGuessSaysSoAndARefusedOneIsAskedAgainOnOpening(int status, String expected) {
    answer("/t.html", status);
    show("", "<p>See <a id=link href=t.html>this</a>.");
    page.waitForResponse("**/t.html", () -> page.hover("#link"));
    assertThat(peek("#link").getAttribute("data-state")).isEqualTo("ready");
    assertThat(String.join(" ", purposes)).isEqualTo(expected);
  }
}
