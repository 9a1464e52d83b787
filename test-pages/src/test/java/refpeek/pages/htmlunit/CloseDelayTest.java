package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloseDelayTest extends ReadingPageTest {
  private static final String LINK = element("#to-pears");
  private static final String PAGE = element("main");

  @ParameterizedTest
  @CsvSource({"'', 300", "closeDelay: 700, 700"})
  void aHoveredWindowClosesTheDelayAfterThePointerLeft(String options, int delay)
      throws IOException {
    hoverPears(options);
    pointAt(PAGE, 50, 50);
    assertClosesAfter(delay);
  }

  @Test
  void comingBackToTheLinkKeepsItOpen() throws IOException {
    hoverPears("");
    pointAt(PAGE, 50, 50);
    advance(299);
    pointAt(LINK, 150, 110);
    advance(1000);
    assertThat(openWindows()).containsExactly("Pears");
  }

  @Test
  void itStaysOpenWhileThePointerIsInIt() throws IOException {
    hoverPears("");
    pointAt(PAGE, 210, 121);
    advance(299);
    pointAt(window("Pears"), 300, 130);
    advance(1000);
    pointAt(PAGE, 50, 50);
    assertClosesAfter(300);
  }

  @Test
  void movingTowardsItStartsTheDelayAgain() throws IOException {
    hoverPears("");
    pointAt(PAGE, 50, 200);
    advance(200);
    pointAt(PAGE, 100, 200);
    assertClosesAfter(300);
  }

  @Test
  void movingAwayDoesNot() throws IOException {
    hoverPears("");
    pointAt(PAGE, 50, 200);
    advance(200);
    pointAt(PAGE, 20, 200);
    assertClosesAfter(100);
  }

  @Test
  void aClickOnTheIconMakesItStay() throws IOException {
    hoverPears("");
    clickIconOf(LINK);
    pointAt(PAGE, 50, 50);
    advance(1000);
    assertThat(openWindows()).containsExactly("Pears");
  }

  private void hoverPears(String options) throws IOException {
    load("trigger: 'both', " + options);
    pointAt(LINK, 150, 110);
    advance(400);
    awaitContent("Pears");
  }

  private void assertClosesAfter(int milliseconds) {
    advance(milliseconds - 1);
    assertThat(openWindows()).containsExactly("Pears");
    advance(1);
    assertThat(openWindows()).isEmpty();
  }
}
