package refpeek.client.build;

import org.teavm.metaprogramming.CompileTime;

/** Prepares our own style sheets for the script. It knows only the CSS that they use. */
@CompileTime
final class Css {
  private static final String SELECTOR = "(?<=^|[{}])([^{}@]+?)(::\\w+)?\\{";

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
   * Gives every selector the weight of three element names. That beats a theme's rule for {@code
   * sup} or {@code button}, and loses to a site's rule for any one of our classes.
   */
  static String overridable(String minified) {
    return minified.replaceAll(SELECTOR, ":where($1):not(_ _ _)$2{");
  }

  /** Makes the rules beat all of a site's own, also its important ones. */
  static String sealed(String minified) {
    return minified
        .replaceAll(SELECTOR, ":where($1):not(#_#_#_)$2{")
        .replaceAll("(?<!})([;}])", "!important$1");
  }
}
