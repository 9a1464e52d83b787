package refpeek.client.rules.text;

import org.jspecify.annotations.Nullable;

/**
 * Regular expressions and URL parsing. Each platform brings its own, because Java's would add 44 kB
 * to the script. Patterns are written in JavaScript's syntax, with no lookbehind, and ignore case.
 */
public interface TextTools {
  /** Whether the pattern is found anywhere in the text. */
  boolean finds(String pattern, String text);

  /** Replaces every match of the pattern. {@code $1} stands for its first group. */
  String replace(String pattern, String text, String by);

  /** Decodes {@code %XX} as UTF-8, and leaves any other percent sign as it is. */
  String percentDecode(String text);

  /**
   * Returns where a reference leads from the base. That is null if it is malformed, or names
   * nothing on the web or the disk, as {@code javascript:} does.
   */
  @Nullable Address resolve(String reference, String base);
}
