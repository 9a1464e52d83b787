package refpeek.client.core.async;

/** One pending task at a time. */
public final class Timer {
  private final Clock clock;
  private Runnable cancellation = () -> {};

  public Timer(Clock clock) {
    this.clock = clock;
  }

  /** Runs the task after the delay, in place of the one that was pending. */
  public void restart(int milliseconds, Runnable task) {
    cancel();
    cancellation = clock.after(milliseconds, task);
  }

  public void cancel() {
    cancellation.run();
  }
}
