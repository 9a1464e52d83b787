package refpeek.client.source;

import refpeek.client.config.Origins;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;

/** Asks an Embed API v3 for a part of another site, and shows it in the reading page's styles. */
final class EmbedSource implements Source {
  private final String endpoint;
  private final Origins origins;
  private final PageCache cache;
  private final Source next;

  EmbedSource(String endpoint, Origins origins, PageCache cache, Source next) {
    this.endpoint = endpoint;
    this.origins = origins;
    this.cache = cache;
    this.next = next;
  }

  @Override
  public void fill(Load load) {
    if (endpoint.isEmpty() || !origins.include(load.url)) {
      next.fill(load);
      return;
    }
    String query =
        (Regex.finds("\\?", endpoint) ? "&" : "?")
            + "doctool=sphinx&url="
            + Browser.encode(load.url.getHref());
    Download download = cache.get(endpoint + query, false);
    download.await(
        load.cleanup,
        () -> {
          String content = Browser.parseJsonOrEmpty(download.text).text("content");
          if (!content.isEmpty()) {
            show(load, Browser.parseHtml(content).getBody());
          } else {
            // Even its 404 may only mean that the endpoint is gone, or that a script makes the id.
            next.fill(load);
          }
        });
  }

  /** Puts the content where the reading page has its own, so that the same rules apply to it. */
  private static void show(Load load, Element answer) {
    Document page = Browser.document();
    Dom.removeAll(answer, "form");
    // The copy into the frame keeps the children of this inner body, and drops the element.
    Element body = answer;
    for (Element e = Dom.mainContent(page);
        e != null && !e.matches("html");
        e = e.getParentElement()) {
      // Made in the answer's own document, where nothing loads or runs.
      Element shell = answer.getOwnerDocument().importNode(e, false);
      shell.setAttribute("data-sp", "shell");
      shell.appendChild(body);
      body = shell;
    }
    ExcerptFrame.show(load, page, load.url, body, false);
  }
}
