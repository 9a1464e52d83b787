package refpeek.client.timing;

/**
 * Decides when one peek loads, shows and closes.
 *
 * <p>Each change of state makes the timers set before it stale, and nothing follows closing. So a
 * late timer or a late load cannot open a window that the reader has moved on from.
 */
public final class PeekTimer {
  /** What the timer drives. Each step is called at most once, and in this order. */
  public interface Steps {
    void load();

    void show();

    void dispose();
  }

  /** An open delay that means: as soon as the content is ready. */
  public static final int WHEN_READY = -1;

  static final int LONGEST_WAIT = 200;

  private static final int NEW = 0;
  private static final int OPENING = 1;
  private static final int OPEN = 2;
  private static final int CLOSED = 3;

  private final Clock clock;
  private final Steps steps;
  private final int openDelay;
  private int state = NEW;
  private int token;

  public PeekTimer(Clock clock, Steps steps, int openDelay) {
    this.clock = clock;
    this.steps = steps;
    this.openDelay = openDelay;
  }

  /** The reader asked for the peek. */
  public void click() {
    if (state == NEW) {
      become(OPENING);
      after(openDelay == WHEN_READY ? LONGEST_WAIT : openDelay, this::open);
      steps.load();
    }
  }

  /** The content is there, or has failed for good. */
  public void ready() {
    if (state == OPENING && openDelay == WHEN_READY) {
      open();
    }
  }

  public void close() {
    if (state != CLOSED) {
      become(CLOSED);
      steps.dispose();
    }
  }

  private void open() {
    become(OPEN);
    steps.show();
  }

  private void become(int next) {
    state = next;
    token++;
  }

  private void after(int milliseconds, Runnable task) {
    int setIn = token;
    clock.after(
        milliseconds,
        () -> {
          if (setIn == token) {
            task.run();
          }
        });
  }
}
