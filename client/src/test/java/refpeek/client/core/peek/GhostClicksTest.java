package refpeek.client.core.peek;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GhostClicksTest {
  private final GhostClicks taps = new GhostClicks();

  @ParameterizedTest
  @CsvSource({"5, 200, true", "5, 600, false", "60, 200, false"})
  void onlyAQuickSecondTapAtTheSamePlaceIsAnEcho(int distance, int delay, boolean isGhost) {
    taps.touched(100, 100, 0);
    taps.openedByClick();
    taps.touched(100 + distance, 100, delay);
    assertThat(taps.isGhost()).isEqualTo(isGhost);
  }

  @Test
  void theEndOfAHoldIsAnEchoAndTheNextTapIsNot() {
    taps.touched(100, 100, 0);
    taps.openedByHold();
    assertThat(taps.isGhost()).isTrue();
    taps.touched(100, 100, 2000);
    assertThat(taps.isGhost()).isFalse();
  }
}
