package refpeek.client.browser.source;

import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.core.json.Json;
import refpeek.client.rules.sites.Hosts;

/** The data that Read the Docs gives to the pages that it hosts. */
public final class ReadTheDocs {
  private Json data = JsValue.of(null);

  /** Reads the data if it is there, and calls back whenever it arrives later. */
  public void listen(Cleanup cleanup, Runnable onData) {
    cleanup.listen(
        Browser.page(),
        Hosts.READ_THE_DOCS_EVENT,
        event -> {
          read(JsValue.of(event).get("detail"));
          onData.run();
        });
    read(Browser.globals().get(Hosts.READ_THE_DOCS_GLOBAL));
  }

  public boolean showsItsOwnPreviews() {
    return data.get("addons").get("linkpreviews").get("enabled").isTrue();
  }

  Json data() {
    return data;
  }

  private void read(JsValue holder) {
    if (holder.has("data")) {
      // It throws unless the page has asked for the data with a meta element.
      Browser.attempt(() -> data = holder.call("data"));
    }
  }
}
