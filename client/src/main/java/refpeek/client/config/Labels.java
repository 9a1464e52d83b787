package refpeek.client.config;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;
import refpeek.client.dom.Texts;
import refpeek.client.options.Option;

/** The window's words. */
public final class Labels {
  private final Data words = Browser.newData();

  /** Takes a JSON object of translations, or "". */
  Labels(String translations) {
    words.put("preview", "Preview");
    words.put("close", "Close");
    words.put("back", "Back");
    words.put("pin", "Pin (arrow keys move)");
    words.put("resize", "Resize (arrow keys)");
    words.put("hover", "Preview on hover");
    words.put("wholePage", "Show the whole page");
    words.put("more", "Read on");
    words.put("open", "Open the page");
    words.put("version", "Version");
    words.put("home", "Go to its start page");
    words.put("noPageThere", "That version does not have this page.");
    words.put("noAnchorThere", "That version's page does not have this section.");
    words.put("noPage", "This page was not found.");
    words.put("noAnchor", "This section was not found on the page.");
    words.put("notHtml", "This link is not a web page.");
    words.put("tooLarge", "This page is too large to preview (over 5 MB).");
    words.put("timeOut", "The page took too long to answer.");
    words.put("offline", "The page could not be reached. Are you offline?");
    words.put("failed", "The page could not be loaded.");
    if (!translations.isEmpty()
        && !Browser.succeeds(() -> translate(Browser.parseJson(translations)))) {
      Browser.warn("labels must be " + Option.OBJECT);
    }
  }

  private void translate(Data translations) {
    Texts names = translations.keys();
    for (int i = 0; i < names.getLength(); i++) {
      if (!words.has(names.get(i))) {
        Browser.warn("unknown name in labels: " + names.get(i));
      }
      words.put(names.get(i), translations.text(names.get(i)));
    }
  }

  public String get(String name) {
    return words.text(name);
  }
}
