package refpeek.client.timing;

/** The passing of time, so that tests can drive it. */
public interface Clock {
  /** Runs the task once, after the delay. */
  void after(int milliseconds, Runnable task);
}
