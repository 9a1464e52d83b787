package refpeek.client.core.frame;

import java.util.List;
import refpeek.client.core.text.TextTools;
import refpeek.client.core.text.Words;

/**
 * What a title bar says.
 *
 * @param title names the target; "" where the link's own text has to do
 * @param page names the page that the target is a part of; "" where that would add nothing
 */
public record Caption(String title, String page) {
  public static final Caption NONE = new Caption("", "");

  /** What stands between the page's name and the site's in a title. */
  private static final String SEPARATOR =
      "\\s+(-|\u2013|\u2014|\\||\u00b7|\u00bb|::)\\s+|: | \\((?=[^)]*\\s[^)]*\\)\\s*$)";

  /**
   * Returns the caption of a target.
   *
   * @param name what the markup calls the target, or ""
   * @param pageTitle the title of the target's page, or "" if that is the reading page
   * @param readingTitle the reading page's title. What both titles have is the site's name
   */
  public static Caption of(
      String name, String pageTitle, String readingTitle, boolean isWholePage, TextTools tools) {
    List<String> parts = partsOf(pageTitle, tools);
    List<String> shared = partsOf(readingTitle, tools);
    String first = parts.isEmpty() ? "" : parts.get(0);
    parts.removeAll(shared);
    String page = parts.isEmpty() ? first : parts.get(0);
    if (isWholePage) {
      return new Caption(name.isEmpty() ? page : name, "");
    }
    return new Caption(name, page.contains(name) && page.length() < 2 * name.length() ? "" : page);
  }

  private static List<String> partsOf(String title, TextTools tools) {
    return Words.between("\n", tools.replace(SEPARATOR, title, "\n"));
  }
}
