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

  private static final int RESTING = 0;
  private static final int HOVERING = 1;
  private static final int LEAVING = 2;
  private static final int OPENING = 3;
  private static final int OPEN = 4;
  private static final int CLOSED = 5;

  public boolean isCommitted;

  private final Clock clock;
  private final Steps steps;
  private final int openDelay;
  private final int hoverDelay;
  private final int closeDelay;
  private int state = RESTING;
  private int token;
  private boolean isLoading;
  private boolean isReady;

  public PeekTimer(Clock clock, Steps steps, int openDelay, int hoverDelay, int closeDelay) {
    this.clock = clock;
    this.steps = steps;
    this.openDelay = openDelay;
    this.hoverDelay = hoverDelay;
    this.closeDelay = closeDelay;
  }

  /** Whether the peek stays without the pointer or the focus, as after a click. */
  public boolean stays() {
    return state == OPENING || state == OPEN;
  }

  /**
   * The pointer or the focus has come to rest on the link. A repeated call starts the wait anew.
   */
  public void rest(boolean prefetches, boolean opens) {
    if (state == RESTING) {
      become(RESTING);
      if (prefetches) {
        after(DWELL, this::load);
      }
      if (opens) {
        after(hoverDelay, this::hover);
      }
    }
  }

  /** The pointer or the focus is on the link, or in the window. */
  public void hold() {
    if (state == LEAVING) {
      become(HOVERING);
    }
  }

  /** Neither the pointer nor the focus is there. */
  public void leave() {
    if (state == RESTING) {
      close();
    } else if (state == HOVERING) {
      startLeaving();
    }
  }

  /** The pointer is on its way to the window, which earns it the whole grace again. */
  public void approach() {
    if (state == LEAVING) {
      startLeaving();
    }
  }

  /** The reader asked for the peek, or for one that was only hovered to stay. */
  public void click() {
    if (state == RESTING) {
      become(OPENING);
      after(openDelay == WHEN_READY ? LONGEST_WAIT : openDelay, this::open);
      commit();
      if (isReady) {
        ready();
      }
    } else if (state <= LEAVING) {
      become(OPEN);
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

  private void commit() {
    isCommitted = true;
    steps.commit();
    load();
  }

  /** Shows the window whether or not it is ready, so that the wait is always the same. */
  private void hover() {
    become(HOVERING);
    commit();
    steps.show();
  }

  private void startLeaving() {
    become(LEAVING);
    after(closeDelay, this::close);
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
