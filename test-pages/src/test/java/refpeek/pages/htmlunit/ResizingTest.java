package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResizingTest extends ReadingPageTest {
  private static final String CORNER = partOf("Pears", "button[aria-label^=Resize]");

  /** Sets the window off from its link, so that each edge has room to move both ways. */
  @BeforeEach
  void openAWindow() throws IOException {
    load("offsetY: 100");
    openPears();
  }

  @ParameterizedTest
  @CsvSource({
    ".sp-e:not(.sp-n):not(.sp-s), 220, 200, 540, 300",
    ".sp-w:not(.sp-n):not(.sp-s), 260, 200, 460, 300",
    ".sp-n:not(.sp-e):not(.sp-w), 220, 230, 500, 270",
    ".sp-s:not(.sp-e):not(.sp-w), 220, 200, 500, 330",
    ".sp-n.sp-w, 260, 230, 460, 270",
    ".sp-n.sp-e, 220, 230, 540, 270",
    ".sp-s.sp-w, 260, 200, 460, 330",
    ".sp-s.sp-e, 220, 200, 540, 330"
  })
  void aGripMovesOnlyItsOwnEdges(String grip, int left, int top, int width, int height) {
    drag(partOf("Pears", grip), 40, 30);
    assertThat(boxOf("Pears")).isEqualTo(new Box(left, top, width, height));
  }

  @Test
  void aDragStopsAtTheSmallestSize() {
    drag(CORNER, -1000, -1000);
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 200, 200, 80));
  }

  @Test
  void aDragStopsAtTheViewportsMargin() {
    drag(CORNER, 2000, 2000);
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 200, 1200 - 8 - 220, 900 - 8 - 200));
  }

  @Test
  void theNewSizeMovesWithTheLink() {
    drag(CORNER, 40, 30);
    moveIconTo(250, 160);
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(new Box(270, 260, 540, 330));
  }

  @Test
  void arrowKeysOnTheCornerResizeInSteps() {
    press(CORNER, "ArrowRight");
    press(CORNER, "ArrowUp");
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 200, 520, 280));
  }

  @Test
  void aClickOnTheCornerEnlargesAndTheNextOneRestores() {
    run(CORNER + ".click()");
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 200, 700, 500));

    run(CORNER + ".click()");
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 200, 500, 300));
  }

  @Test
  void aWindowShrinksWithTheViewportAndGrowsBack() {
    resizeViewport(1200, 300);
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 123, 500, 300 - 8 - 123));

    resizeViewport(1200, 900);
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(new Box(220, 200, 500, 300));
  }
}
