package refpeek.client.core.peek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.core.async.FakeClock;

class PeekTimerTest implements PeekTimer.Steps {
  private final FakeClock clock = new FakeClock();
  private final List<String> steps = new ArrayList<>();

  private PeekTimer timer(int openDelay) {
    return new PeekTimer(clock, this, new Delays(openDelay, 400, 300));
  }

  @Override
  public void load() {
    steps.add("load " + clock.now);
  }

  @Override
  public void commit() {}

  @Override
  public void show() {
    steps.add("show " + clock.now);
  }

  @Override
  public void dispose() {
    steps.add("dispose " + clock.now);
  }

  @ParameterizedTest
  @CsvSource({"-1, 30, 30", "-1, 900, 200", "500, 30, 500", "500, 900, 500", "0, 30, 0"})
  void clickThenReadyShowsOnce(int openDelay, int readyAt, int shownAt) {
    PeekTimer timer = timer(openDelay);
    timer.click();
    clock.advance(readyAt);
    timer.ready();
    clock.advance(5000);
    assertThat(steps).containsExactly("load 0", "show " + shownAt);
  }

  @Test
  void closeBeforeShowMakesTheTimerAndTheLoadStale() {
    PeekTimer timer = timer(Delays.WHEN_READY);
    timer.click();
    clock.advance(50);
    timer.close();
    timer.ready();
    timer.click();
    timer.close();
    clock.advance(5000);
    assertThat(steps).containsExactly("load 0", "dispose 50");
  }

  @Test
  void restLoadsAfterTheDwellAndClickThenShowsAtOnce() {
    PeekTimer timer = timer(Delays.WHEN_READY);
    timer.rest(true, false);
    clock.advance(200);
    timer.ready();
    clock.advance(100);
    timer.click();
    timer.leave();
    assertThat(steps).containsExactly("load 40", "show 300");
  }

  @Test
  void restThenLeaveWithinTheDwellLoadsNothing() {
    PeekTimer timer = timer(Delays.WHEN_READY);
    timer.rest(true, false);
    clock.advance(20);
    timer.leave();
    clock.advance(5000);
    assertThat(steps).containsExactly("dispose 20");
  }

  private PeekTimer hovered() {
    PeekTimer timer = timer(Delays.WHEN_READY);
    timer.rest(true, true);
    clock.advance(100);
    timer.ready();
    clock.advance(900);
    return timer;
  }

  @Test
  void hoverLoadsEarlyShowsAfterItsDelayAndClosesAfterTheGrace() {
    PeekTimer timer = hovered();
    timer.leave();
    clock.advance(200);
    timer.leave();
    clock.advance(5000);
    assertThat(steps).containsExactly("load 40", "show 400", "dispose 1300");
  }

  @Test
  void leaveThenHoldWithinTheGraceStaysOpen() {
    PeekTimer timer = hovered();
    timer.leave();
    clock.advance(299);
    timer.hold();
    clock.advance(5000);
    assertThat(steps).containsExactly("load 40", "show 400");
  }

  @Test
  void approachRenewsTheGrace() {
    PeekTimer timer = hovered();
    timer.leave();
    clock.advance(250);
    timer.approach();
    clock.advance(5000);
    assertThat(steps).endsWith("dispose 1550");
  }

  @Test
  void hoverThenClickStaysAfterLeaving() {
    PeekTimer timer = hovered();
    timer.leave();
    timer.click();
    timer.leave();
    clock.advance(5000);
    assertThat(steps).containsExactly("load 40", "show 400");
  }

  @Test
  void restAgainRestartsTheWaitAndWithoutPrefetchLoadsOnlyToShow() {
    PeekTimer timer = timer(Delays.WHEN_READY);
    timer.rest(false, true);
    clock.advance(300);
    timer.rest(false, true);
    clock.advance(5000);
    assertThat(steps).containsExactly("load 700", "show 700");
  }
}
