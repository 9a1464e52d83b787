package refpeek.client.core.peek;

import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;

/**
 * How long a peek waits, in milliseconds.
 *
 * @param open from a click to the window, or {@link #WHEN_READY}
 * @param hover from resting on a link to the window
 * @param close from leaving a hovered peek to its end
 */
public record Delays(int open, int hover, int close) {
  /** An open delay that means: as soon as the content is ready. */
  public static final int WHEN_READY = -1;

  public static Delays of(Settings settings) {
    return new Delays(
        settings.has(Option.OPEN_DELAY) ? settings.number(Option.OPEN_DELAY) : WHEN_READY,
        settings.number(Option.HOVER_DELAY),
        settings.number(Option.CLOSE_DELAY));
  }
}
