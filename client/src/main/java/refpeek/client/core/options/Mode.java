package refpeek.client.core.options;

/** The values of the option {@code mode}. */
public enum Mode {
  /** An excerpt, or the live page where the target needs its scripts. */
  AUTO,
  /** An excerpt wherever the page can be fetched. */
  EXCERPT,
  /** Always the live page. */
  PAGE;

  /** Reads the option's value. */
  public static Mode of(String value) {
    return switch (value) {
      case "excerpt" -> EXCERPT;
      case "page" -> PAGE;
      default -> AUTO;
    };
  }
}
