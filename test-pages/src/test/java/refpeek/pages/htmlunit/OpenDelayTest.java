package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class OpenDelayTest extends ReadingPageTest {
  private static final String LINK = element("#to-pears");

  @Test
  void byDefaultAWindowShowsAsSoonAsItsContentIsReady() throws IOException {
    load("");
    clickIconOf(LINK);
    deliverContent();
    assertThat(openWindows()).containsExactly("Pears");
  }

  @Test
  void slowContentIsAwaitedFor200Milliseconds() throws IOException {
    load("");
    clickIconOf(LINK);
    advance(199);
    assertThat(openWindows()).isEmpty();
    advance(1);
    assertThat(js(element(".sp-modal") + ".dataset.state")).isEqualTo("loading");
    awaitContent("Pears");
  }

  @Test
  void openDelayHoldsBackContentThatIsReady() throws IOException {
    load("openDelay: 350");
    clickIconOf(LINK);
    deliverContent();
    advance(349);
    assertThat(openWindows()).isEmpty();
    advance(1);
    assertThat(openWindows()).containsExactly("Pears");
  }

  @Test
  void aSecondClickDuringTheDelayCallsItOff() throws IOException {
    load("openDelay: 350");
    clickIconOf(LINK);
    advance(349);
    clickIconOf(LINK);
    advance(1000);
    assertThat(openWindows()).isEmpty();
  }
}
