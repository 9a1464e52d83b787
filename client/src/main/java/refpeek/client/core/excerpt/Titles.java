package refpeek.client.core.excerpt;

import refpeek.client.core.sites.Generators;

/** Finds what to call an excerpt. */
public final class Titles {
  private static final String TITLE =
      "dt,summary,label,[role=tab],"
          + Nodes.HEADING
          + ","
          + Nodes.CAPTION
          + ","
          + Generators.PAGE_TITLE
          + ","
          + Generators.MINOR_HEADING
          + ","
          + Generators.BLOCK_TITLE;

  private Titles() {}

  /** Returns the words of the heading, term or caption that the element opens with, else "". */
  public static String of(Node element) {
    Node title = element;
    while (title != null && !title.is(TITLE)) {
      title = title.is(Nodes.FIGURE) ? title.first(TITLE) : Nodes.skipBlanks(title.firstChild());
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
    if (node.is("button:not([role])") || (node.is("a") && Nodes.isMereSign(node))) {
      return "";
    }
    StringBuilder words = new StringBuilder(node.firstChild() == null ? node.text() : "");
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      words.append(words(child));
    }
    return words.toString();
  }
}
