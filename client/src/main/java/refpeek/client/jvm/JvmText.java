package refpeek.client.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.text.TextTools;

/** The tools for the JVM, which treat text as JavaScript does. They are no part of the script. */
public class JvmText implements TextTools {
  private static final String SPACES =
      "\\t-\\r \\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff";

  private static final BitSet IS_SPACE = spaces();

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

  @Override
  public final @Nullable Address resolve(String reference, String base) {
    try {
      URI resolved = new URI(base).resolve(new URI(reference));
      // Browsers give a bare host the path "/".
      boolean isBareHost = "".equals(resolved.getRawPath());
      return Address.ofPage((isBareHost ? resolved.resolve("/") : resolved).toString());
    } catch (URISyntaxException malformed) {
      return null;
    }
  }

  /** Returns the length with each run of white space as one. A pattern takes ten times as long. */
  protected static int collapsedLength(String text) {
    int length = 0;
    boolean wasSpace = false;
    for (int i = 0; i < text.length(); i++) {
      boolean isSpace = IS_SPACE.get(text.charAt(i));
      length += isSpace && wasSpace ? 0 : 1;
      wasSpace = isSpace;
    }
    return length;
  }

  private static BitSet spaces() {
    char[] all = new char[Character.MAX_VALUE];
    for (char c = 0; c < all.length; c++) {
      all[c] = c;
    }
    BitSet spaces = new BitSet();
    Pattern.compile(inJava("\\s"))
        .matcher(new String(all))
        .results()
        .forEach(space -> spaces.set(space.start()));
    return spaces;
  }

  private static Pattern compiled(String pattern) {
    return PATTERNS.computeIfAbsent(pattern, JvmText::translate);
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
