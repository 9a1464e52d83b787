package refpeek.client.ui;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;

/** The window's words. */
final class Labels {
  private final Data words = Browser.newData();

  Labels() {
    words.put("preview", "Preview");
    words.put("close", "Close");
    words.put("wholePage", "Show the whole page");
    words.put("more", "Read on");
    words.put("open", "Open the page");
    words.put("noPage", "This page was not found.");
    words.put("noAnchor", "This section was not found on the page.");
    words.put("notHtml", "This link is not a web page.");
    words.put("tooLarge", "This page is too large to preview (over 5 MB).");
    words.put("timeOut", "The page took too long to answer.");
    words.put("offline", "The page could not be reached. Are you offline?");
    words.put("failed", "The page could not be loaded.");
  }

  String get(String name) {
    return words.text(name);
  }
}
