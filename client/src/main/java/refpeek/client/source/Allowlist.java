package refpeek.client.source;

import refpeek.client.dom.Attribute;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;

/** What another site's markup may bring into a frame. Whatever is not named here stays out. */
final class Allowlist {
  private static final String ELEMENTS =
      "^(a|abbr|article|aside|b|bd[io]|blockquote|br|button|(fig)?caption|cite|code|col(group)?|d[dlt]|del|"
          + "details|dfn|div|em|figure|h[1-6r]|header|i|img|ins|kbd|label|li|link|main|mark|[ou]l|p|pre|q|s|"
          + "samp|section|small|span|strong|style|su[bp]|summary|t[dhrt]|table|t(body|head|foot)|u|var|"
          + "svg|g|path|rect|circle|ellipse|(poly)?line|polygon|text|tspan|"
          + "math|m([ino]|s[a-z]+|t[a-z]+|row|frac|root|over|under(over)?)|semantics|annotation)$";

  private static final String ATTRIBUTES =
      "^(id|class|title|lang|dir|style|role|aria-.*|data-(?!peek).*|hidden|open|href|src(set)?|alt|width|"
          + "height|(col|row)span|start|value|type|checked|for|rel|media|display|"
          + "d|c?[xy][12]?|r[xy]?|points|viewBox|transform|fill.*|stroke.*|font-.*|text-anchor)$";

  private Allowlist() {}

  static boolean allows(Element element) {
    return Regex.finds(ELEMENTS, element.getLocalName())
        || element.matches("input[type=radio],input[type=checkbox]");
  }

  static boolean allows(Element element, Attribute attribute) {
    String name = attribute.getName();
    // Anything ahead of a colon counts as a scheme, as browsers skip blanks inside one.
    if (Regex.finds("^(href|src)$", name)) {
      return Regex.finds("^(https?:|mailto:|(?![^/?#]*:))", attribute.getValue())
          || element.matches("img[src^='data:']");
    }
    // A name on an image would replace the document's property of that name.
    return Regex.finds(ATTRIBUTES, name) || (name.equals("name") && element.matches("a,input"));
  }
}
