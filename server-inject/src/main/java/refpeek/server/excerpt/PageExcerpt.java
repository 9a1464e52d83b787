package refpeek.server.excerpt;

import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * What a link means, as {@link refpeek.client.excerpt.Excerpt} describes it.
 *
 * @param text what {@code body.textContent} gives in a browser
 */
public record PageExcerpt(Element body, String text, String title, boolean isCut) {
  private static final ScriptText TEXT = new ScriptText();
  private static final Set<String> UNSEEN = Set.of("style", "noscript");
  private static final Set<String> MEDIA =
      Set.of("img", "svg", "math", "video", "audio", "iframe", "canvas", "object", "embed");

  /** Returns the markup inside the body. URLs in it are still relative to the page. */
  public String html() {
    return body.html();
  }

  /** Whether a reader would see nothing: no words, and no picture or other medium. */
  public boolean isBlank() {
    return isBlank(body);
  }

  private static boolean isBlank(Node node) {
    if (node instanceof TextNode words) {
      return !TEXT.finds("[^\\s\u200b]", words.getWholeText());
    }
    return !(node instanceof Element element)
        || UNSEEN.contains(element.normalName())
        || (!MEDIA.contains(element.normalName())
            && !element.attr("type").startsWith("math/")
            && element.childNodes().stream().allMatch(PageExcerpt::isBlank));
  }
}
