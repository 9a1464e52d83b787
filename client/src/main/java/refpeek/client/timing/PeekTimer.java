package refpeek.client.timing;

/**
 * Decides when one peek loads, shows and closes.
 *
 * <p>Each change of state makes the timers set before it stale, and nothing follows closing. So a
 * late timer or a late load cannot open a window that the reader has moved on from.
 */
public final class PeekTimer {
  /** What the timer drives. Each step is called at most once. */
  public interface Steps {
    /** Fetch and lay out, unseen: the reader may want this peek. */
    void load();

    /** The reader does want it. */
    void commit();

    void show();

    void dispose();
  }

  /** An open delay that means: as soon as the content is ready. */
  public static final int WHEN_READY = -1;

  static final int LONGEST_WAIT = 200;

  /** A pointer that only crosses a link is gone again by then. */
  static final int DWELL = 40;

  private static final int NEW = 0;
  private static final int RESTING = 1;
  private static final int OPENING = 2;
  private static final int OPEN = 3;
  private static final int CLOSED = 4;

  public boolean isCommitted;

  private final Clock clock;
  private final Steps steps;
  private final int openDelay;
  private int state = NEW;
  private int token;
  private boolean isLoading;
  private boolean isReady;

  public PeekTimer(Clock clock, Steps steps, int openDelay) {
    this.clock = clock;
    this.steps = steps;
    this.openDelay = openDelay;
  }

  /** The pointer or the focus is on the link. */
  public void rest() {
    if (state == NEW) {
      become(RESTING);
      after(DWELL, this::load);
    }
  }

  /** The pointer or the focus has gone elsewhere. */
  public void leave() {
    if (state <= RESTING) {
      close();
    }
  }

  /** The reader asked for the peek. */
  public void click() {
    if (state <= RESTING) {
      become(OPENING);
      after(openDelay == WHEN_READY ? LONGEST_WAIT : openDelay, this::open);
      isCommitted = true;
      steps.commit();
      load();
      if (isReady) {
        ready();
      }
    }
  }

  /** The content is there, or has failed. */
  public void ready() {
    isReady = true;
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

  private void load() {
    if (!isLoading) {
      isLoading = true;
      steps.load();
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
