package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PositioningTest extends ReadingPageTest {
  @Test
  void aWindowOpensBelowItsLinkWithoutCoveringIt() throws IOException {
    load("");
    openPears();
    assertThat(boxOf("Pears")).isEqualTo(BELOW_PEARS);
    assertThat(isHidden("Pears")).isFalse();
  }

  @Test
  void theOptionsGiveItsSizeAndItsOffsetsFromTheIcon() throws IOException {
    load("previewWidth: 420, previewHeight: 240, offsetX: 35, offsetY: 50");
    openPears();
    assertThat(boxOf("Pears")).isEqualTo(new Box(235, 150, 420, 240));
  }

  @Test
  void itShiftsToKeepAMarginFromTheViewportsEdge() throws IOException {
    load("");
    moveIconTo(1000, 100);
    openPears();
    assertThat(boxOf("Pears")).isEqualTo(new Box(1200 - 8 - 500, 123, 500, 300));
  }

  @Test
  void rightToLeftTextMirrorsIt() throws IOException {
    load("");
    moveIconTo(800, 100);
    run(element("#to-pears") + ".style.direction = 'rtl'");
    openPears();
    assertThat(boxOf("Pears")).isEqualTo(new Box(820 - 20 - 500, 123, 500, 300));
  }

  @Test
  void itIsASheetAtTheBottomOfANarrowViewport() throws IOException {
    load("");
    resizeViewport(520, 800);
    openPears();
    assertThat(boxOf("Pears")).isEqualTo(new Box(0, 320, 520, 480));

    resizeViewport(521, 800);
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(new Box(521 - 8 - 500, 123, 500, 300));
  }
}
