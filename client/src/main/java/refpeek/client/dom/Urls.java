package refpeek.client.dom;

import org.jspecify.annotations.Nullable;

/** Questions about URLs. */
public final class Urls {
  private Urls() {}

  /** Returns where a link leads, or null if that is no page on the web or the disk. */
  public static @Nullable Url of(Element link) {
    return link.matches("a[href]") ? page(link.getHref()) : null;
  }

  /** Parses the address of a page; null for other schemes, such as {@code javascript:}. */
  public static @Nullable Url page(String address) {
    Url url = Browser.url(address, Browser.document().getUrl());
    return url != null && Regex.finds("^(https?|file):", url.getProtocol()) ? url : null;
  }

  /** Whether the URL is on the reading page's site. */
  public static boolean isOwn(Url url) {
    Url own = Browser.window().getLocation();
    return url.getProtocol().equals(own.getProtocol()) && url.getHost().equals(own.getHost());
  }

  /** Whether the URL's host ends in the same two names as the reading page's. */
  public static boolean sharesDomain(Url url) {
    String subdomainsAndPort = ".*\\.(?=.*\\.)|:\\d+$";
    return Regex.replace(subdomainsAndPort, url.getHost(), "")
        .equals(Regex.replace(subdomainsAndPort, Browser.window().getLocation().getHost(), ""));
  }

  public static boolean isFile(Url url) {
    return url.getProtocol().equals("file:");
  }

  public static String fragment(Url url) {
    return Regex.replace("^#", url.getHash(), "");
  }

  public static String withoutFragment(Url url) {
    return Regex.replace("#.*", url.getHref(), "");
  }

  /** Whether the URL names the page that is being read. */
  public static boolean isReadingPage(Url url) {
    String noise = "(index\\.html)?(\\?highlight=[^&#]*)?(#.*)?$";
    return Regex.replace(noise, url.getHref(), "")
        .equals(Regex.replace(noise, Browser.document().getUrl(), ""));
  }
}
