package refpeek.pages.htmlunit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScrollAnchoringTest extends ReadingPageTest {
  private static final Box BELOW_PLUMS = BELOW_PEARS.moved(0, 300);

  @BeforeEach
  void loadThePage() throws IOException {
    load("");
  }

  @Test
  void aWindowFollowsItsLinkAsThePageScrolls() {
    openPears();
    scrollPageTo(30);
    assertThat(boxOf("Pears")).isEqualTo(BELOW_PEARS.moved(0, -30));
    scrollPageTo(70);
    assertThat(boxOf("Pears")).isEqualTo(BELOW_PEARS.moved(0, -70));
  }

  @Test
  void itFollowsInAColumnThatScrollsByItself() {
    open(element("#to-plums"), "Plums");
    scrollColumnTo(60);
    assertThat(boxOf("Plums")).isEqualTo(BELOW_PLUMS.moved(0, -60));
  }

  @Test
  void itFollowsALayoutShiftThatNoEventTellsOf() {
    openPears();
    moveIconTo(260, 180);
    nextFrame();
    assertThat(boxOf("Pears")).isEqualTo(BELOW_PEARS.moved(60, 80));
  }

  @Test
  void itHidesWhileItsLinkIsOutOfTheViewport() {
    openPears();
    scrollPageTo(119);
    assertThat(isHidden("Pears")).isFalse();
    scrollPageTo(120);
    assertThat(isHidden("Pears")).isTrue();
    scrollPageTo(0);
    assertThat(isHidden("Pears")).isFalse();
    assertThat(boxOf("Pears")).isEqualTo(BELOW_PEARS);
  }

  @Test
  void itHidesWhileAColumnClipsItsLink() {
    open(element("#to-plums"), "Plums");
    scrollColumnTo(119);
    assertThat(isHidden("Plums")).isFalse();
    scrollColumnTo(120);
    assertThat(isHidden("Plums")).isTrue();
  }

  @Test
  void aPinnedWindowStaysWhereItIs() {
    openPears();
    run(partOf("Pears", "button[aria-label^=Pin]") + ".click()");
    scrollPageTo(500);
    assertThat(boxOf("Pears")).isEqualTo(BELOW_PEARS);
    assertThat(isHidden("Pears")).isFalse();
  }

  private void scrollPageTo(int y) {
    run("input.scrollPageTo(" + y + ")");
    nextFrame();
  }

  private void scrollColumnTo(int y) {
    run(element("#column") + ".scrollTop = " + y);
    nextFrame();
  }
}
