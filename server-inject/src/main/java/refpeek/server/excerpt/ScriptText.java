package refpeek.server.excerpt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import refpeek.client.excerpt.TextTools;

/** Treats text as JavaScript does. */
public class ScriptText implements TextTools {
  private static final String SPACES =
      "\\t-\\r \\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff";

  /** The parts of a pattern that may mean something else in Java. */
  private static final Pattern DIALECT = Pattern.compile("\\\\.|\\$");

  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  @Override
  public final boolean finds(String pattern, String text) {
    return compiled(pattern).matcher(text).find();
  }

  @Override
  public final String replace(String pattern, String text, String by) {
    return compiled(pattern).matcher(text).replaceAll(by);
  }

  @Override
  public final String percentDecode(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new String(HexFormat.of().withPrefix("%").parseHex(run.group()), UTF_8)));
  }

  private static Pattern compiled(String pattern) {
    return PATTERNS.computeIfAbsent(pattern, ScriptText::translate);
  }

  private static Pattern translate(String pattern) {
    String java =
        DIALECT.matcher(pattern).replaceAll(part -> Matcher.quoteReplacement(inJava(part.group())));
    return Pattern.compile(java, Pattern.CASE_INSENSITIVE);
  }

  private static String inJava(String part) {
    return switch (part) {
      case "\\s" -> "[" + SPACES + "]";
      case "\\S" -> "[^" + SPACES + "]";
      case "$" -> "\\z";
      default -> part;
    };
  }
}
