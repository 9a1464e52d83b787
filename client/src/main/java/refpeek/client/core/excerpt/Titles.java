package refpeek.client.core.excerpt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.sites.Generators;

/** Finds what to call an excerpt. */
public final class Titles {
  private static final String TITLE =
      "dt,summary,label,[role=tab],[role=heading],"
          + Nodes.HEADING
          + ","
          + Nodes.CAPTION
          + ","
          + Generators.PAGE_TITLE
          + ","
          + Generators.MINOR_HEADING
          + ","
          + Generators.BLOCK_TITLE;

  private static final String UNPRINTED =
      "button:not([role]),script:not([type^=math]),noscript,style,svg,annotation,[hidden],.sp-icon-container,"
          + Generators.BESIDE_NAME;

  /** A cell or a bold line with more text than this is no name. */
  private static final int LONGEST_NAME = 120;

  private Titles() {}

  /** Returns what to call an excerpt. Of terms that share a definition, the linked one names it. */
  public static String of(Node excerptBody, String fragment) {
    Node chosenNote = excerptBody.first("[" + NoteLists.MARK + "]");
    if (chosenNote != null) {
      return of(chosenNote);
    }
    Node target = Pages.target(excerptBody, fragment);
    Node term = target == null ? null : target.closest("dt");
    return of(term != null && Nodes.is(Nodes.previous(term), "dt") ? term : excerptBody);
  }

  /** Returns the name that the element opens with, as the page prints it, else "". */
  public static String of(Node element) {
    Node title = openingName(element);
    // A heading may have a line above it, or share a summary with links.
    Node heading = title == null ? element.first("h1") : title.first(Nodes.HEADING);
    if (heading != null) {
      title = heading;
    }
    Node own =
        title != null && title.is("h1") && !title.isSameAs(element)
            ? PageNames.behindBanner(title)
            : null;
    if (own != null) {
      title = own;
    }
    if (title == null) {
      return "";
    }
    String words = element.replace("\\s+", words(title, title), " ");
    return element.replace(title.is("b,strong") ? "^ |[ .:]+$" : "^ ?: |^ | $", words, "");
  }

  private static @Nullable Node openingName(Node element) {
    Node node = element;
    if (Nodes.isBlank(element) || !Line.breaksAt(element)) {
      // An anchor in a name, or an empty label ahead of one.
      Node owner = element.closest(TITLE + ",p");
      boolean isInName = owner != null && (owner.is(TITLE) || Signatures.isParagraph(owner));
      node = isInName ? owner : Nodes.isBlank(element) ? shown(element) : element;
    }
    while (node != null && !node.is(TITLE) && !Signatures.isParagraph(node)) {
      if (node.is("table,tr")) {
        return node.is("tr") ? nameOfRow(node) : nameOfTable(node);
      }
      if (node.is("b,strong")) {
        return isRunInHeading(node) ? node : null;
      }
      node = node.is(Nodes.FIGURE) ? node.first(TITLE) : shown(node.firstChild());
    }
    return node;
  }

  /** Returns this node or the first sibling after it that a reader takes for content. */
  private static @Nullable Node shown(@Nullable Node start) {
    Node node = Nodes.skipBlanks(start);
    while (node != null && (node.is("[hidden]") || Wayfinding.isStepLine(node))) {
      node = Nodes.next(node);
    }
    return node;
  }

  /** Whether bold words are a line of their own, or a label such as "Theorem 2." */
  private static boolean isRunInHeading(Node bold) {
    return bold.textLength() <= LONGEST_NAME
        && (Nodes.next(bold) == null
            || Nodes.is(bold.nextSibling(), "br")
            || bold.finds("[.:\\d]\\s*$", bold.text()));
  }

  private static @Nullable Node nameOfTable(Node table) {
    Node first = shown(table.firstChild());
    if (first == null || first.is("caption")) {
      return first;
    }
    List<Node> rows = table.all("tr");
    rows.removeIf(row -> !table.isSameAs(row.closest("table")) || Nodes.isBlank(row));
    if (rows.isEmpty()) {
      return null;
    }
    Node top = rows.get(0);
    Node name =
        top.first("td~td,td~th,th~td,th~th") == null ? top.first(TITLE + ",b,strong") : null;
    if (name != null) {
      return name;
    }
    // One row, under its column headings and above the row that goes on with it.
    rows.removeIf(row -> row.first("td") == null || (!row.isSameAs(top) && startsBlank(row)));
    return rows.size() == 1 ? nameOfRow(rows.get(0)) : null;
  }

  private static boolean startsBlank(Node row) {
    Node cell = row.first("td,th");
    return cell != null && Nodes.isBlank(cell);
  }

  private static @Nullable Node nameOfRow(Node row) {
    Node title = row.first(Nodes.HEADING + ",dt");
    if (title != null) {
      return title;
    }
    Node cell = Nodes.skipBlanks(row.firstChild());
    return cell != null && cell.textLength() <= LONGEST_NAME ? cell : null;
  }

  private static String words(Node node, Node title) {
    if (!node.isSameAs(title)
        && (node.is(UNPRINTED) || (node.is("a") && isAddedLink(node, title)))) {
      return "";
    }
    StringBuilder words = new StringBuilder(node.firstChild() == null ? node.text() : "");
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      words.append(words(child, title));
    }
    return node.is(Nodes.BLOCK + ",br," + Generators.OWN_LINE)
        ? " " + words + " "
        : words.toString();
  }

  /** Whether this is a permalink or a link to the source, whatever its language. */
  private static boolean isAddedLink(Node link, Node title) {
    if (Nodes.isMereSign(link)) {
      return true;
    }
    return link.is("[href]")
        && !title.text().trim().startsWith(link.text().trim())
        && (link.first(Generators.SOURCE_LINK_TEXT) != null
            || link.finds("^\\s*\\[[^\\]]+\\]\\s*$", link.text())
            || link.finds(
                Generators.SOURCE_LISTING_PATTERN + "|(^|/)src/.*\\.html#|#(L|line-)\\d+",
                link.attribute("href")));
  }
}
