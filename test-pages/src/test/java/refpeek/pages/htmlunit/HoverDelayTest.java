package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverDelayTest extends ReadingPageTest {
  private static final String LINK = element("#to-pears");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"trigger: 'hover' | 400", "trigger: 'both', hoverDelay: 150 | 150"})
  void aWindowOpensWhenThePointerHasRestedForTheDelay(String options, int delay)
      throws IOException {
    load(options);
    pointAt(LINK, 150, 110);
    assertOpensAfter(delay);
  }

  @Test
  void movingAlongTheLinkStartsTheDelayAgain() throws IOException {
    load("trigger: 'hover'");
    pointAt(LINK, 150, 110);
    advance(300);
    pointAt(LINK, 190, 110);
    assertOpensAfter(400);
  }

  @Test
  void aTremblingPointerStillRests() throws IOException {
    load("trigger: 'hover'");
    pointAt(LINK, 150, 110);
    advance(300);
    pointAt(LINK, 153, 112);
    assertOpensAfter(100);
  }

  @Test
  void leavingEarlyOpensNothing() throws IOException {
    load("trigger: 'hover'");
    pointAt(LINK, 150, 110);
    advance(399);
    pointAt(element("main"), 50, 50);
    // A window that did open would be gone again after the close delay.
    advance(1);
    assertThat(openWindows()).isEmpty();
  }

  @Test
  void byDefaultRestingOpensNothing() throws IOException {
    load("");
    pointAt(LINK, 150, 110);
    advance(1000);
    assertThat(openWindows()).isEmpty();
  }

  private void assertOpensAfter(int milliseconds) {
    advance(milliseconds - 1);
    assertThat(openWindows()).isEmpty();
    advance(1);
    assertThat(openWindows()).hasSize(1);
  }
}
