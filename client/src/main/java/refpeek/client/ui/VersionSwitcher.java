package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Labels;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Texts;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.source.Edition;

/** The list in a title bar that shows the same page and anchor in another version or language. */
final class VersionSwitcher {
  private static final String LAST_FOLDER = "[^/]*/$";

  private final PeekContent content;

  /** The home of the edition that is shown, and the rest of the link's address. */
  private String root = "";

  private String rest = "";

  /** Whether the list's addresses are not where we are, as in another language or on a mirror. */
  private boolean isElsewhere;

  VersionSwitcher(PeekContent content) {
    this.content = content;
  }

  /** Adds the list to the window, if its link is in one of the editions and there are others. */
  void addTo(PeekWindow window, @Nullable Edition first, Labels labels) {
    Edition current = locate(content.url.getHref(), first);
    if (current == null) {
      return;
    }
    Element select = Dom.append(window.bar, "select", "sp-versions");
    window.title.after(select);
    select.setAttribute("aria-label", labels.get("version"));
    Data listed = Browser.newData();
    for (Edition next = first; next != null; next = next.next) {
      Edition edition = next;
      if (!edition.root.isEmpty()
          && (edition == current || !edition.isHidden)
          && !listed.has(edition.id + edition.root)) {
        listed.put(edition.id + edition.root, true);
        Element option = Dom.append(select, "option", "");
        option.setTextContent(edition.name);
        option.setAttribute("value", edition.id);
        ((Data) option).put("selected", edition == current);
        select.addEventListener(
            "change",
            event -> {
              if (option.matches(":checked")) {
                choose(edition);
              }
            });
      }
    }
    if (select.querySelector("option+option") == null) {
      select.remove();
    }
  }

  /** Finds the edition by its address, or else by a folder in the link that bears its name. */
  private @Nullable Edition locate(String link, @Nullable Edition first) {
    Edition found = null;
    for (Edition edition = first; edition != null; edition = edition.next) {
      if (!edition.isLanguage
          && link.startsWith(edition.root)
          && edition.root.length() > root.length()) {
        found = edition;
        root = edition.root;
      }
    }
    isElsewhere = found == null;
    Texts folders = Regex.all("[^/]*/", link);
    for (int i = 0; found == null && i < folders.getLength(); i++) {
      root += folders.get(i);
      for (Edition edition = first; edition != null; edition = edition.next) {
        if (edition.isCalled(folders.get(i))) {
          found = edition;
        }
      }
    }
    rest = link.substring(root.length());
    return found;
  }

  private void choose(Edition edition) {
    isElsewhere |= edition.isLanguage;
    root =
        edition.isLanguage
            ? graft(edition.root, root)
            : isElsewhere ? graft(root, edition.root) : edition.root;
    Url url = Urls.page(root + rest);
    if (url != null) {
      content.switchTo(url, root);
    }
  }

  /** Returns the first address with the last folder of the second: its language, their version. */
  private static String graft(String language, String version) {
    return Regex.replace(LAST_FOLDER, language, "") + Regex.all(LAST_FOLDER, version).get(0);
  }
}
