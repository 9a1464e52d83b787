package refpeek.server.excerpt;

import org.jsoup.nodes.Element;

/**
 * What a link means, as {@link refpeek.client.excerpt.Excerpt} describes it.
 *
 * @param text what {@code body.textContent} gives in a browser
 */
public record PageExcerpt(Element body, String text, String title, boolean isCut) {
  /** Returns the markup inside the body. URLs in it are still relative to the page. */
  public String html() {
    return body.html();
  }
}
