package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.ReadTheDocs;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;

/** Finds the list of versions that the site already has. It asks for nothing if there is none. */
public final class Editions {
  /** Takes the list, which may be empty. */
  public interface Receiver {
    void take(@Nullable Edition first);
  }

  private final String option;
  private final PageCache cache;
  private final ReadTheDocs readTheDocs;

  Editions(String option, PageCache cache, ReadTheDocs readTheDocs) {
    this.option = option;
    this.cache = cache;
    this.readTheDocs = readTheDocs;
  }

  /** Calls back, at once or later, unless there is no list or the cleanup runs first. */
  public void find(Cleanup cleanup, Receiver receiver) {
    Data host = readTheDocs.data();
    Url list = option.isEmpty() ? themesList() : Urls.page(option);
    if (option.isEmpty() && host.has("versions")) {
      receiver.take(fromReadTheDocs(host.part("versions"), host.part("projects")));
    } else if (list != null && !Urls.isFile(list)) {
      Download download = cache.get(list.getHref(), false);
      download.await(
          cleanup,
          () ->
              receiver.take(
                  Edition.list(Browser.parseJsonOrEmpty(download.text), list.getHref(), null)));
    }
  }

  private static @Nullable Edition fromReadTheDocs(Data versions, Data projects) {
    String here = Browser.document().getUrl();
    Data translations = projects.part("translations");
    // Neither list has the current one for sure: a hidden version is not active.
    Edition languages =
        translations.has("0")
            ? Edition.list(translations.after(projects.part("current")), here, null)
            : null;
    return Edition.list(versions.part("active").after(versions.part("current")), here, languages);
  }

  private static @Nullable Url themesList() {
    Document page = Browser.document();
    String pyData = Browser.sphinxOptions().text("theme_switcher_json_url");
    if (!pyData.isEmpty()) {
      // PyData counts from the documentation's root.
      Url root = besideScript("_static/documentation_options", "..");
      return Browser.url(pyData, root == null ? page.getUrl() : root.getHref());
    }
    Element material = page.getElementById("__config");
    Data config = Browser.parseJsonOrEmpty(material == null ? "" : material.getTextContent());
    return config.has("version")
        ? Urls.page(config.text("base") + "/../versions.json")
        : besideScript("js/version-select", "../../versions.json");
  }

  private static @Nullable Url besideScript(String name, String path) {
    Element script = Browser.document().querySelector("script[src*='" + name + "']");
    return script == null ? null : Browser.url(path, ((Data) script).text("src"));
  }
}
