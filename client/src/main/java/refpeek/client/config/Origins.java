package refpeek.client.config;

import refpeek.client.dom.Regex;
import refpeek.client.dom.Texts;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;

/** The other sites whose links get peeks. */
public final class Origins {
  private final Texts prefixes;

  /** Takes URL prefixes, with blanks or commas between them. */
  public Origins(String list) {
    prefixes = Regex.all("[^\\s,]+", list);
  }

  /** Whether the URL is on another site, under one of the prefixes. */
  public boolean include(Url url) {
    for (int i = 0; i < prefixes.getLength(); i++) {
      // Parsing ends a bare host with a slash, so that it is no prefix of a longer one.
      Url prefix = Urls.page(prefixes.get(i));
      if (prefix != null && url.getHref().startsWith(prefix.getHref())) {
        return !Urls.isOwn(url);
      }
    }
    return false;
  }
}
