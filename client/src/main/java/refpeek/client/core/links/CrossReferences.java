package refpeek.client.core.links;

import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Nodes;
import refpeek.client.core.sites.Generators;

/** Tells the links that refer a reader to other text from those that serve another purpose. */
public final class CrossReferences {
  private static final String CONTROL =
      "button,label,svg,[download],[role=button],[role=tab],[contenteditable=true],"
          + Generators.TOGGLE
          + ","
          + Generators.CONTROL;

  private static final String NO_REFERENCE =
      Generators.PERMALINK + ",[role=doc-backlink]," + Generators.BACK_REFERENCE + "," + CONTROL;

  private CrossReferences() {}

  /** Whether a link in the main content is a cross-reference, if it leads to a page. */
  public static boolean isCrossReference(Node link) {
    // Whatever it is called, a box around the page's content is no menu.
    Node menu = link.closest(Nodes.NAVIGATION);
    return (menu == null || menu.is("body,main") || menu.first("main,[role=main]") != null)
        && isTextLink(link);
  }

  /** Whether the link is made of words, and is no permalink, way back, picture or control. */
  public static boolean isTextLink(Node link) {
    String href = link.attribute("href");
    return link.closest(NO_REFERENCE) == null
        && link.first(Nodes.HEADING + ",img,div,p," + Generators.SOURCE_LINK_TEXT) == null
        && !Nodes.isMereSign(link)
        && !link.finds("^#?$|" + Generators.SOURCE_LISTING_PATTERN, href)
        && !isOwnHeading(link, href);
  }

  /** Whether the path that a link leads to names a page, as opposed to a download. */
  public static boolean isPagePath(Node link, String path) {
    // "os.path#join" is a page; "#L7" is a line of a file.
    return link.finds("#(?!L\\d)[a-z_][^=]*$", link.attribute("href"))
        ? !link.finds("\\.(pdf|svg|txt|md|ipynb)$", path)
        : !link.finds("\\.(?!([sx]?html?|php|aspx?|jsp)$)([a-z][a-z\\d]{0,3}|7z|ipynb)$", path);
  }

  /** Whether a plain click on the link takes the reader somewhere else in this tab. */
  public static boolean navigates(Node link) {
    return !link.is(
        "[href='#'],[role=tab],[role=button],[target=_blank],[download]," + Generators.TOGGLE);
  }

  private static boolean isOwnHeading(Node link, String href) {
    // A permalink stands in its heading, or just after it.
    Node before = Nodes.previous(link);
    Node named =
        link.closest(Nodes.HEADING) != null
            ? link.closest("[id]")
            : Nodes.is(before, Nodes.HEADING) ? before : null;
    return named != null && link.percentDecode(href).equals("#" + named.attribute("id"));
  }
}
