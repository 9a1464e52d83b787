package refpeek.client.build;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.teavm.metaprogramming.CompileTime;

/** Prepares our own style sheets for the script. It knows only the CSS that they use. */
@CompileTime
final class Css {
  private static final Pattern SELECTORS = Pattern.compile("(?<=^|[{}])[^{}@]+(?=\\{)");

  /** A comma that is in no brackets. */
  private static final Pattern COMMA = Pattern.compile(",(?![^(]*\\))");

  private Css() {}

  static String minify(String css) {
    return css.replaceAll("(?s)/\\*.*?\\*/", "")
        .replaceAll("\\s+", " ")
        .replaceAll(" ?([{};,>!]) ?", "$1")
        .replace(": ", ":")
        .replace(";}", "}")
        .replaceAll("\\b0\\.", ".")
        .strip();
  }

  /**
   * Gives every selector the specificity of three element names. That beats a theme's rule for
   * {@code sup} or {@code button}, and loses to a site's rule for any one of our classes.
   */
  static String overridable(String minified) {
    return reweigh(minified, ":not(_ _ _)");
  }

  /** Makes the rules beat all of a site's own, also its important ones. */
  static String sealed(String minified) {
    return reweigh(minified, ":not(#_#_#_)").replaceAll("(?<!})([;}])", "!important$1");
  }

  /** Each selector is wrapped alone, since browsers try a list in :where() on every element. */
  private static String reweigh(String minified, String weight) {
    return SELECTORS
        .matcher(minified)
        .replaceAll(
            list ->
                Matcher.quoteReplacement(
                    COMMA
                        .splitAsStream(list.group())
                        .map(
                            one ->
                                one.replaceFirst("^(.+?)(::\\w+)?$", ":where($1)" + weight + "$2"))
                        .collect(Collectors.joining(","))));
  }
}
