package refpeek.client.core.frame;

import refpeek.client.core.text.TextTools;

/**
 * What a title bar says.
 *
 * @param title names the target; "" where the link's own text has to do
 * @param page names the page that the target is a part of; "" where that would add nothing
 */
public record Caption(String title, String page) {
  public static final Caption NONE = new Caption("", "");

  /** The site's name follows the page's in a title, after one of these. */
  private static final String SITE_NAME = "\\s+(-|\u2013|\u2014|\\||\u00b7|\u00bb|::)\\s[\\s\\S]*";

  /**
   * Returns the caption of a target.
   *
   * @param name what the markup calls the target, or ""
   * @param pageTitle the title of the target's page, or "" if that is the reading page
   */
  public static Caption of(String name, String pageTitle, boolean isWholePage, TextTools tools) {
    String page = tools.replace(SITE_NAME, pageTitle, "");
    if (isWholePage) {
      return new Caption(name.isEmpty() ? page : name, "");
    }
    return new Caption(name, page.contains(name) && page.length() < 2 * name.length() ? "" : page);
  }
}
