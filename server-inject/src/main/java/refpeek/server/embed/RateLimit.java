package refpeek.server.embed;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Counts each site's fetches in the last minute. The allow-list bounds the number of sites. */
final class RateLimit {
  private static final long MINUTE = Duration.ofMinutes(1).toNanos();

  private final Map<String, Deque<Long>> fetches = new HashMap<>();
  private final int perMinute;
  private final LongSupplier nanoTime;

  RateLimit(int perMinute, LongSupplier nanoTime) {
    this.perMinute = perMinute;
    this.nanoTime = nanoTime;
  }

  /** Counts a fetch, unless it would be one too many. */
  synchronized boolean admits(String origin) {
    long now = nanoTime.getAsLong();
    Deque<Long> recent = fetches.computeIfAbsent(origin, first -> new ArrayDeque<>());
    recent.removeIf(time -> now - time >= MINUTE);
    return recent.size() < perMinute && recent.add(now);
  }
}
