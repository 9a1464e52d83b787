package refpeek.client.core.prebuilt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import refpeek.client.core.async.Result;

class FetchAheadTest {
  private final Map<String, Result<Integer>> asked = new LinkedHashMap<>();
  private final FetchAhead files =
      new FetchAhead(
          file -> {
            assertThat(asked).doesNotContainKey(file);
            return asked.computeIfAbsent(file, first -> new Result<>());
          });

  @Test
  void aFewAreFetchedAtOnceAndEachOnlyOnce() {

    files.want(List.of("a", "a", "b", "c", "d", "e", "f"));
    assertThat(asked).containsOnlyKeys("a", "b", "c", "d");
    files.want(List.of("a", "f"));
    asked.get("a").complete(10);
    asked.get("b").complete(10);
    assertThat(asked).containsOnlyKeys("a", "b", "c", "d", "f");
  }

  @Test
  void nothingIsFetchedOnceTheBudgetIsSpent() {

    files.want(List.of("a"));
    asked.get("a").complete(FetchAhead.BUDGET);
    files.want(List.of("b"));
    assertThat(asked).containsOnlyKeys("a");
  }
}
