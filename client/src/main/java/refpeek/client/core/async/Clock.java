package refpeek.client.core.async;

/** The passing of time, so that tests can drive it. */
public interface Clock {
  /** Runs the task once, after the delay. Returns an action that cancels it. */
  Runnable after(int milliseconds, Runnable task);
}
