package refpeek.client.excerpt;

/** Work on text that each platform does with its own library, since Java's is too big to ship. */
public interface TextTools {
  /** Whether the pattern is found in text, ignoring case. */
  boolean finds(String pattern, String text);

  /** Replaces every match of the pattern, ignoring case. {@code $1} stands for its first group. */
  String replace(String pattern, String text, String by);

  /** Decodes {@code %XX} as UTF-8, and leaves any other percent sign as it is. */
  String percentDecode(String text);
}
