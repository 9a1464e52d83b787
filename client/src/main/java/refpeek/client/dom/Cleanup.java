package refpeek.client.dom;

import org.jspecify.annotations.Nullable;

/** Collects what has to be undone later, so that nothing is left behind. */
public final class Cleanup {
  private @Nullable Runnable undo;

  /** Adds a step. Steps run newest first. */
  public void add(Runnable step) {
    Runnable earlier = undo;
    undo =
        () -> {
          step.run();
          if (earlier != null) {
            earlier.run();
          }
        };
  }

  /** Listens, in the capture phase so that a page cannot hide events, until {@link #run}. */
  public void listen(Target target, String type, Listener listener) {
    target.addEventListener(type, listener, true);
    // The window of a frame that has left for another site refuses even this.
    add(() -> Browser.succeeds(() -> target.removeEventListener(type, listener, true)));
  }

  /** Runs by itself as soon as the reader does something in the window. */
  public void runOnInput(Window window) {
    Listener end = event -> run();
    listen(window, "wheel", end);
    listen(window, "pointerdown", end);
    listen(window, "keydown", end);
  }

  /** Calls back after the delay, unless {@link #run} comes first. */
  public void after(int milliseconds, Callback callback) {
    int timer = Browser.window().setTimeout(callback, milliseconds);
    add(() -> Browser.window().clearTimeout(timer));
  }

  /** Drops the steps without running them. */
  public void forget() {
    undo = null;
  }

  /** Undoes everything added so far. */
  public void run() {
    Runnable steps = undo;
    undo = null;
    if (steps != null) {
      steps.run();
    }
  }
}
