package refpeek.client.core.excerpt;

import refpeek.client.core.sites.Libraries;

/** Recognises formulae that wait to be typeset, and the scripts that would do it. */
public final class Formulae {
  private Formulae() {}

  /** Whether the excerpt may hold TeX or MathML that is not typeset yet. */
  public static boolean awaitTypesetting(Node excerpt) {
    return excerpt.first(Libraries.TYPESET_FORMULA) == null
        && (excerpt.first("math,script," + Libraries.FORMULA) != null
            || excerpt.finds("\\\\[(\\[]|\\\\begin|\\$[^\\$]+\\$", excerpt.text()));
  }

  /** Whether a script element loads or sets up MathJax or KaTeX. */
  public static boolean isTypesetter(Node script) {
    return script.is("[src]")
        ? script.finds(Libraries.FORMULA_SCRIPT_ADDRESS_PATTERN, script.attribute("src"))
        : script.finds(Libraries.FORMULA_SCRIPT_TEXT_PATTERN, script.text());
  }
}
