package refpeek.client.core.sites;

/** How particular script libraries show in a page. Constants are named as in {@link Generators}. */
public final class Libraries {
  /** A widget that does not work without its script. */
  public static final String WIDGET = ".vp-code-group,script[type*=widget]";

  /** Holds a diagram's source until a script has put a picture in its place. */
  public static final String DIAGRAM = ".mermaid,.language-mermaid";

  public static final String FORMULA = ".math";
  public static final String TYPESET_FORMULA = "mjx-container,.katex,.MathJax";

  /** MathJax's style elements, whose rules are not in their text. */
  public static final String SCRIPTED_STYLE = "[id^=MJX]";

  public static final String FORMULA_SCRIPT_ADDRESS_PATTERN =
      "mathjax|katex|auto-render|tex-\\w*-?(chtml|svg)";
  public static final String FORMULA_SCRIPT_TEXT_PATTERN =
      "MathJax\\s*=|MathJax\\.Hub|renderMathInElement|katex\\.render";

  /** The global by which Material for MkDocs has a site set up its formulae. */
  public static final String MATERIAL_HOOK_NAME = "document$";

  /** Where React or Vue may take the page over. Any page may use the first two ids. */
  public static final String POSSIBLE_APP_ROOT = "#app,#root,[id^=__]";

  /** The roots of Next, Nuxt and Docusaurus. */
  public static final String CERTAIN_APP_ROOT = "[id^=__]";

  /** Finds the comments that React and Vue leave in markup which they will take over. */
  public static final String HYDRATION_COMMENT_PATTERN = "<!--[[$ ]?-->";

  /** Finds the properties that React and Vue give an element once they have taken it over. */
  public static final String HYDRATED_PROPERTY_PATTERN = "__(vue|reactFiber)";

  /** Finds the attributes of html and body that name a theme. */
  public static final String THEME_ATTRIBUTE_PATTERN = "^theme|^data-.*(theme|scheme|mode|color)";

  /** Finds a class that names a theme. The last four are mdBook's. */
  public static final String THEME_CLASS_PATTERN =
      "(dark|light)(-.*|mode)?$|^(night|navy|coal|ayu|rust)$";

  private Libraries() {}
}
