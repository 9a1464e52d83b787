package refpeek.server.prebuild;

import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Recognises trees that any HTML parser rebuilds from their markup: common elements, nested as the
 * standard allows. That is far quicker than parsing to see.
 */
final class PlainTrees {
  private PlainTrees() {}

  static boolean isPlain(Element body) {
    return holdsPlain(body, true, true);
  }

  private static boolean holdsPlain(Element parent, boolean takesBlocks, boolean takesLinks) {
    for (int i = 0; i < parent.childNodeSize(); i++) {
      Node child = parent.childNode(i);
      boolean isPlain =
          child instanceof Element element
              ? isPlain(element, parent, takesBlocks, takesLinks)
              : isPlainText(child, parent);
      if (!isPlain) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(
      Element element, Element parent, boolean takesBlocks, boolean takesLinks) {
    if (!element.tag().namespace().equals(Parser.NamespaceHtml)
        || element.tag().isSelfClosing() != element.tag().isEmpty()) {
      return false;
    }
    return switch (element.tagName()) {
      case "br", "img" -> element.childNodeSize() == 0;
      case "a" -> takesLinks && holdsPlain(element, false, false);
      case "span", "code", "em", "strong", "b", "i", "sup", "sub", "abbr", "cite", "kbd", "var" ->
          holdsPlain(element, false, takesLinks);
      case "p", "pre", "h1", "h2", "h3", "h4", "h5", "h6" ->
          takesBlocks && holdsPlain(element, false, takesLinks);
      case "div", "main", "section", "article", "aside", "blockquote", "ul", "ol", "dl" ->
          takesBlocks && holdsPlain(element, true, takesLinks);
      case "li" ->
          (parent.nameIs("ul") || parent.nameIs("ol")) && holdsPlain(element, true, takesLinks);
      case "dt", "dd" -> parent.nameIs("dl") && holdsPlain(element, true, takesLinks);
      default -> false;
    };
  }

  /** A parser drops null characters, and a line end that opens a code block. */
  private static boolean isPlainText(Node node, Element parent) {
    if (!(node instanceof TextNode text) || node instanceof CDataNode) {
      return false;
    }
    String words = text.getWholeText();
    boolean opensCode = parent.nameIs("pre") && node.siblingIndex() == 0;
    return words.indexOf('\0') < 0 && !(opensCode && (words.isEmpty() || words.charAt(0) < ' '));
  }
}
