package refpeek.client.core.fetch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that is there now or will be. Unlike a promise, it calls back at once where it can, so
 * that a peek at something cached opens within the click.
 */
public final class Later<T> {
  private final List<Consumer<T>> waiting = new ArrayList<>();
  private @Nullable T value;

  /** Returns one that already has its value. */
  public static <T> Later<T> of(T value) {
    Later<T> later = new Later<>();
    later.complete(value);
    return later;
  }

  public boolean isDone() {
    return value != null;
  }

  /** Sets the value. Only the first call counts. */
  public void complete(T result) {
    if (value == null) {
      value = result;
      while (!waiting.isEmpty()) {
        waiting.remove(0).accept(result);
      }
    }
  }

  /** Hands the value over once it is there. Returns an action that withdraws this wish. */
  public Runnable then(Consumer<T> receiver) {
    if (value != null) {
      receiver.accept(value);
    } else {
      waiting.add(receiver);
    }
    return () -> waiting.remove(receiver);
  }

  public <R> Later<R> map(Function<T, R> step) {
    return flatMap(result -> of(step.apply(result)));
  }

  /** Goes on with a step that may itself take time. */
  public <R> Later<R> flatMap(Function<T, Later<R>> step) {
    Later<R> next = new Later<>();
    then(result -> step.apply(result).then(next::complete));
    return next;
  }
}
