package refpeek.client.core.async;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import refpeek.client.core.fetch.Problem;

class ResultTest {
  private final List<Object> heard = new ArrayList<>();
  private final Result<String> first = new Result<>();
  private final Result<String> second = new Result<>();

  private <T> Result<T> listen(Result<T> result) {
    result.then(heard::add, heard::add);
    return result;
  }

  @Test
  void itEndsOnce() {
    listen(first).complete("a");
    first.fail(Problem.FAILED);
    first.complete("b");
    assertThat(heard).containsExactly("a");
  }

  @Test
  void cancellingReachesTheStepThatIsUnderWayAndTellsNoOne() {
    Result<String> both = listen(first.flatMap(value -> second));
    first.complete("a");
    both.cancel();
    assertThat(second.isDone()).isTrue();
    assertThat(heard).isEmpty();
  }

  @Test
  void oneWhoSharesItCannotCancelItForTheOthers() {
    first.share().cancel();
    listen(first.share());
    first.complete("a");
    assertThat(heard).containsExactly("a");
  }

  @Test
  void aStepThatThrowsFailsIt() {
    listen(first.map(Integer::parseInt));
    first.complete("no number");
    assertThat(heard).containsExactly(Problem.FAILED);
  }

  @Test
  void aTimeOutCancelsTheWorkAndCanBeRecoveredFrom() {
    FakeClock clock = new FakeClock();
    listen(
        first.map(value -> value).within(10, clock).recover(problem -> Result.of(problem.name())));
    clock.advance(10);
    assertThat(first.isDone()).isTrue();
    assertThat(heard).containsExactly("TIME_OUT");
  }
}
