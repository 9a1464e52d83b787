package refpeek.client.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeekTimerTest implements PeekTimer.Steps {
  private final FakeClock clock = new FakeClock();
  private final List<String> steps = new ArrayList<>();

  private PeekTimer timer(int openDelay) {
    return new PeekTimer(clock, this, openDelay);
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
    PeekTimer timer = timer(PeekTimer.WHEN_READY);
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
    PeekTimer timer = timer(PeekTimer.WHEN_READY);
    timer.rest();
    clock.advance(200);
    timer.ready();
    clock.advance(100);
    timer.click();
    timer.leave();
    assertThat(steps).containsExactly("load 40", "show 300");
  }

  @Test
  void restThenLeaveWithinTheDwellLoadsNothing() {
    PeekTimer timer = timer(PeekTimer.WHEN_READY);
    timer.rest();
    clock.advance(20);
    timer.leave();
    clock.advance(5000);
    assertThat(steps).containsExactly("dispose 20");
  }
}
