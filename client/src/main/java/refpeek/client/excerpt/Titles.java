package refpeek.client.excerpt;

/** Finds what to call an excerpt. */
public final class Titles {
  private static final String TITLE =
      Nodes.HEADING + ",p.rubric,dt,caption,figcaption,summary,label";

  private Titles() {}

  /** Returns the words of the heading, term or caption that the element opens with, else "". */
  public static String of(Node element) {
    Node title = element.first("h1");
    for (Node node = element; title == null && node != null; node = Nodes.from(node.firstChild())) {
      if (node.is(TITLE)) {
        title = node;
      } else if (node.is("figure")) {
        title = node.first(TITLE);
      }
    }
    return title == null
        ? ""
        : element.replace("^ | $", element.replace("\\s+", words(title), " "), "");
  }

  private static String words(Node node) {
    if (node.is("a,button") && node.finds(CrossReferences.NO_WORDS, node.text())) {
      return "";
    }
    String words = node.firstChild() == null ? node.text() : "";
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      words += words(child);
    }
    return words;
  }
}
