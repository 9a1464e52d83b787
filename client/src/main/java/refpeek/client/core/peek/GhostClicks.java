package refpeek.client.core.peek;

import org.jspecify.annotations.Nullable;

/**
 * Detects ghost clicks from the touch that opened a peek: the second tap of a double tap, and the
 * end of a long press. They would land on what has just opened.
 */
public final class GhostClicks {
  /** From the start of one tap to the start of the next, in milliseconds. */
  private static final int DOUBLE_TAP_TIME = 500;

  private static final int DOUBLE_TAP_DISTANCE = 32;

  private record Touch(double x, double y, double time) {
    boolean repeats(Touch first) {
      return time - first.time < DOUBLE_TAP_TIME
          && Math.abs(x - first.x) + Math.abs(y - first.y) < DOUBLE_TAP_DISTANCE;
    }
  }

  private @Nullable Touch last;
  private @Nullable Touch opening;
  private boolean isGhost;

  /** A finger has come down, here on the device's screen. */
  public void touched(double x, double y, double time) {
    last = new Touch(x, y, time);
    isGhost = opening != null && last.repeats(opening);
    opening = null;
  }

  /** The reader has used a key or a mouse. */
  public void reset() {
    last = null;
    opening = null;
    isGhost = false;
  }

  /** Whether the reader's latest input was a touch. */
  public boolean isByFinger() {
    return last != null;
  }

  /** A click has opened a peek. */
  public void openedByClick() {
    opening = last;
  }

  /** A finger that is still down has opened a peek. */
  public void openedByHold() {
    isGhost = true;
  }

  /** Whether what the latest touch goes on to cause should be ignored. */
  public boolean isGhost() {
    return isGhost;
  }
}
