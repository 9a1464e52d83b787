package refpeek.client.core.options;

/** The values of the option {@code trigger}: what opens a peek. */
public enum Trigger {
  CLICK,
  HOVER,
  BOTH
}
