package refpeek.client.core.options;

/** The checks that each platform makes with its own regular expressions and CSS parser. */
public interface Syntax {
  /**
   * Whether the pattern is found in the text, case-sensitively. It must use only the syntax that
   * Java and JavaScript share.
   */
  boolean matches(String pattern, String text);

  /** Whether text is a CSS selector. */
  boolean isSelector(String text);
}
