package refpeek.client.core.options;

/** The checks that each platform makes with its own regular expressions and CSS parser. */
public interface Syntax {
  /**
   * Whether the regular expression, in the syntax Java and JavaScript share, is found in text,
   * heeding case.
   */
  boolean matches(String pattern, String text);

  /** Whether text is a CSS selector. */
  boolean isSelector(String text);
}
