package refpeek.client.core.async;

import java.util.Comparator;
import java.util.PriorityQueue;

/** A clock that moves only when told to. */
public final class FakeClock implements Clock {
  private record Due(int time, int order, Runnable task) {}

  private final PriorityQueue<Due> waiting =
      new PriorityQueue<>(Comparator.comparingInt(Due::time).thenComparingInt(Due::order));
  private int scheduled;
  public int now;

  @Override
  public Runnable after(int milliseconds, Runnable task) {
    Due due = new Due(now + milliseconds, scheduled++, task);
    waiting.add(due);
    return () -> waiting.remove(due);
  }

  public void advance(int milliseconds) {
    int end = now + milliseconds;
    while (!waiting.isEmpty() && waiting.peek().time() <= end) {
      Due due = waiting.poll();
      now = due.time();
      due.task().run();
    }
    now = end;
  }
}
