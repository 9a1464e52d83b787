package refpeek.server.prebuild;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A parallel loop whose body may throw an {@link IOException}. */
final class Parallel {
  interface Body<T> {
    void run(T item) throws IOException;
  }

  private Parallel() {}

  /** After a failure, starts no more items, and throws it once the running ones have ended. */
  static <T> void forEach(List<T> items, Body<T> body) throws IOException {
    AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
    items.parallelStream()
        .filter(item -> failure.get() == null)
        .forEach(
            item -> {
              try {
                body.run(item);
              } catch (IOException cause) {
                failure.compareAndSet(null, cause);
              }
            });
    IOException first = failure.get();
    if (first != null) {
      throw first;
    }
  }
}
