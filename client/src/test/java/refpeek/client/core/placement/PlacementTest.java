package refpeek.client.core.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Rect VIEWPORT = new Rect(0, 0, 1000, 700);

  private final Placement placement = new Placement(500, 300, 20, 20);

  private static Spot spot(double x, double y, boolean rightToLeft) {
    return new Spot(new Rect(x - 50, y, x, y + 16), new Rect(x, y, x + 16, y + 16), rightToLeft);
  }

  private static void assertAt(Rect rect, double... edges) {
    assertThat(new double[] {rect.left(), rect.top(), rect.right(), rect.bottom()})
        .containsExactly(edges);
  }

  @Test
  void belowWhereItFits() {
    assertAt(placement.place(spot(100, 100, false), VIEWPORT), 120, 120, 620, 420);
  }

  @Test
  void aboveWhereOnlyThatFits() {
    assertAt(placement.place(spot(100, 600, false), VIEWPORT), 120, 296, 620, 596);
  }

  @Test
  void shrunkOnTheRoomierSideWhereNeitherFits() {
    assertAt(placement.place(spot(100, 250, false), new Rect(0, 0, 400, 400)), 8, 8, 392, 247);
  }

  @Test
  void mirroredForRightToLeft() {
    assertAt(placement.place(spot(800, 100, true), VIEWPORT), 296, 120, 796, 420);
  }

  @Test
  void aResizeKeepsTheOtherEdgesAndSurvivesACrampedSpell() {
    Spot spot = spot(200, 100, false);
    placement.resize(placement.place(spot, VIEWPORT), Grip.BOTTOM_LEFT, -40, 50, spot);
    placement.place(spot, new Rect(0, 0, 300, 200));
    assertAt(placement.place(spot, VIEWPORT), 180, 120, 720, 470);
  }

  @Test
  void aWindowAboveStaysThereWhenResizedToFitBelow() {
    Spot spot = spot(100, 500, false);
    placement.resize(placement.place(spot, VIEWPORT), Grip.TOP, 0, 200, spot);
    assertAt(placement.place(spot, VIEWPORT), 120, 396, 620, 496);
  }

  @Test
  void aPinnedWindowIgnoresItsLinkButNotTheViewport() {
    placement.pin(new Rect(900, 100, 1200, 300));
    assertAt(placement.place(spot(10, 10, false), VIEWPORT), 692, 100, 992, 300);
  }

  @Test
  void aSheetIsAsHighAsItsContentUpToThreeFifths() {
    Rect phone = new Rect(0, 0, 400, 800);
    assertAt(placement.sheet(phone), 0, 320, 400, 800);
    placement.fit(150);
    assertAt(placement.sheet(phone), 0, 650, 400, 800);
  }

  @Property(seed = "7", tries = 2000)
  void alwaysInsideTheViewportAndOffTheLinkEvenAfterADrag(
      @ForAll @IntRange(min = 100, max = 1500) int width,
      @ForAll @IntRange(min = 100, max = 1000) int height,
      @ForAll @IntRange(max = 100) int percentX,
      @ForAll @IntRange(max = 99) int percentY,
      @ForAll @IntRange(min = -400, max = 400) int offset,
      @ForAll Grip grip,
      @ForAll @IntRange(min = -2000, max = 2000) int drag,
      @ForAll boolean rightToLeft) {
    Placement any = new Placement(500, 300, offset, offset);
    Rect viewport = new Rect(0, 0, width, height);
    Spot spot = spot(width * percentX / 100.0, height * percentY / 100.0, rightToLeft);
    Rect first = any.place(spot, viewport);
    any.resize(first, grip, drag, -drag, spot);
    for (Rect window : List.of(first, any.place(spot, viewport))) {
      assertThat(window.left()).isBetween(0.0, window.right() - 1);
      assertThat(window.top()).isBetween(0.0, window.bottom() - 1);
      assertThat(window.right()).isLessThanOrEqualTo(width);
      assertThat(window.bottom()).isLessThanOrEqualTo(height);
      assertThat(window.overlaps(spot.link()) || window.overlaps(spot.icon())).isFalse();
    }
  }
}
