package refpeek.client.options;

import org.jspecify.annotations.Nullable;

/** Checks option values, in the browser and on the command line alike. */
public final class Validator {
  private Validator() {}

  /** Returns what is wrong with setting this camel-case name to value, or null if nothing is. */
  public static @Nullable String problem(String name, String value, Syntax syntax) {
    Option option = Option.named(name);
    if (option == null) {
      return "unknown option " + name;
    }
    return accepts(option, value, syntax)
        ? null
        : name + " must be " + option.kind + ", not \"" + value + "\"";
  }

  private static boolean accepts(Option option, String value, Syntax syntax) {
    if (option.kind.equals(Option.SELECTOR)) {
      return value.isEmpty() || syntax.isSelector(value);
    }
    return value.equals(option.fallback)
        || syntax.matches("^(" + pattern(option.kind) + ")$", value);
  }

  private static String pattern(String kind) {
    if (kind.equals(Option.SIZE)) {
      return "[1-9]\\d{0,8}";
    }
    if (kind.equals(Option.DELAY)) {
      return "\\d{1,9}";
    }
    if (kind.equals(Option.OFFSET)) {
      return "-?\\d{1,9}";
    }
    if (kind.equals(Option.LENGTH)) {
      return "\\d*\\.?\\d+(r?em|px|pt|ex|ch|lh|%)?|(calc|var|min|max|clamp)\\([^;{}]+\\)";
    }
    if (kind.equals(Option.ADDRESS)) {
      return "(https?:|(?![^/]*:))\\S+";
    }
    if (kind.equals(Option.ADDRESSES)) {
      return "[\\s,]*(https?://[^\\s,]+([\\s,]+|$))+";
    }
    if (kind.equals(Option.OBJECT)) {
      return "\\s*\\{[\\s\\S]*\\}\\s*";
    }
    if (kind.equals(Option.ELEMENT)) {
      return "(?!(script|style|iframe|template|textarea|img|input|br)$)[a-zA-Z][\\w-]*";
    }
    return kind;
  }
}
