package refpeek.client.core.options;

/** The values of the option {@code mode}. */
public enum Mode {
  /** An excerpt, or the live page where the target needs its scripts. */
  AUTO,
  /** An excerpt wherever the page can be fetched. */
  EXCERPT,
  /** Always the live page. */
  PAGE
}
