package refpeek.client.core.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import refpeek.client.rules.text.Words;

class RecentDownloadsTest {
  private record Download(int size, boolean hasFailed) implements RecentDownloads.Entry {}

  private final RecentDownloads<Download> recent = new RecentDownloads<>();
  private final List<String> started = new ArrayList<>();

  private void get(String address, int size, boolean fails) {
    recent.get(
        address,
        () -> {
          started.add(address);
          return new Download(size, fails);
        });
  }

  @Test
  void theOneUsedLongestAgoMakesRoom() {
    Words.of("a b a c a b").forEach(address -> get(address, 2_500_000, false));
    assertThat(started).containsExactly("a", "b", "c", "b");
  }

  @Test
  void aFailureIsTriedAgain() {
    get("a", 0, true);
    get("a", 0, false);
    get("a", 0, false);
    assertThat(started).containsExactly("a", "a");
  }
}
