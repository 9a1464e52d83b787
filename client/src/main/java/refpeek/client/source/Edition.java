package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;

/** One version or translation of the site, as any of the three kinds of list describes it. */
public final class Edition {
  public final String id;
  public final String name;
  public final boolean isLanguage;
  public final boolean isHidden;

  /** Its home, ending in a slash; "" if that is no web address. */
  public final String root;

  /** The next one: the list is linked. */
  public final @Nullable Edition next;

  private final String folders;

  private Edition(Data entry, String listAddress, @Nullable Edition next) {
    this.next = next;
    isLanguage = entry.has("language");
    id =
        isLanguage
            ? entry.part("language").text("code")
            : entry.text(entry.has("slug") ? "slug" : "version");
    name =
        entry.has("title")
            ? entry.text("title")
            : entry.has("name") && !isLanguage ? entry.text("name") : id;
    isHidden = entry.part("properties").get("hidden") != null;
    Url url = Browser.url(Regex.replace("/?(index\\.html)?$", home(entry), "") + "/", listAddress);
    root = url != null && Urls.page(url.getHref()) != null ? url.getHref() : "";
    folders = "\"" + id + "\"" + Browser.toJson(entry.part("aliases"));
  }

  private static String home(Data entry) {
    if (entry.has("url")) {
      return entry.text("url");
    }
    if (entry.has("version")) {
      return "./" + entry.text("version");
    }
    return entry.has("urls") ? entry.part("urls").text("documentation") : "about:blank";
  }

  /** Returns the entries of a JSON array, ahead of the rest. Relative URLs start at the list's. */
  static @Nullable Edition list(Data array, String listAddress, @Nullable Edition rest) {
    for (int i = (int) array.number("length") - 1; i >= 0; i--) {
      rest = new Edition(array.part("" + i), listAddress, rest);
    }
    return rest;
  }

  /** Whether a folder of this name, with its slash, stands for this version. */
  public boolean isCalled(String folder) {
    return !isLanguage && folders.contains("\"" + Regex.replace("/", folder, "\""));
  }
}
