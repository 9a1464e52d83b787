package refpeek.client.core.placement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatingIconPlaceTest {
  private static final Rect LINE = Rect.at(100, 100, 60, 20);

  @ParameterizedTest
  @CsvSource({
    "NOTHING, TEXT, TEXT, 160, 98",
    "TEXT, NOTHING, NOTHING, 118, 76",
    "TEXT, TEXT, NOTHING, 118, 120",
    "TEXT, TEXT, TEXT, 118, 76",
    "TEXT, LINK, TEXT, 118, 120"
  })
  void itCoversTheLeastAndNeverTheNextWord(
      FloatingIconPlace.Beneath beside,
      FloatingIconPlace.Beneath above,
      FloatingIconPlace.Beneath below,
      int left,
      int top) {
    assertThat(
            FloatingIconPlace.choose(
                LINE,
                24,
                130,
                false,
                Rect.at(0, 0, 800, 600),
                place -> place.top() < 90 ? above : place.top() > 110 ? below : beside))
        .isEqualTo(Rect.at(left, top, 24, 24));
  }
}
