package refpeek.client.excerpt;

/** Finds what to call an excerpt. */
public final class Titles {
  /** Doxygen's page title is no heading, and stands outside the content. */
  static final String DOXYGEN = "div.headertitle";

  private static final String TITLE =
      Nodes.HEADING
          + ","
          + Nodes.CAPTION
          + ","
          + DOXYGEN
          + ",p.rubric,.title,dt,summary,label,[role=tab]";

  private Titles() {}

  /** Returns the words of the heading, term or caption that the element opens with, else "". */
  public static String of(Node element) {
    Node title = element;
    while (title != null && !title.is(TITLE)) {
      title = title.is("figure,div.figure") ? title.first(TITLE) : Nodes.from(title.firstChild());
    }
    // A heading may have a line above it, or share a summary with links.
    Node heading = title == null ? element.first("h1") : title.first(Nodes.HEADING);
    if (heading != null) {
      title = heading;
    }
    return title == null
        ? ""
        : element.replace("^ | $", element.replace("\\s+", words(title), " "), "");
  }

  private static String words(Node node) {
    if (node.is("button:not([role])")
        || (node.is("a") && node.finds(CrossReferences.NO_WORDS, node.text()))) {
      return "";
    }
    String words = node.firstChild() == null ? node.text() : "";
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      words += words(child);
    }
    return words;
  }
}
