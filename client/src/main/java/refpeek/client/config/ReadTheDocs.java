package refpeek.client.config;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;

/** What Read the Docs tells a page that it hosts. */
public final class ReadTheDocs {
  private Data data = Browser.newData();

  /** Calls back when the data arrives, if it is not there yet. */
  public void listen(Cleanup cleanup, Runnable onData) {
    cleanup.listen(
        Browser.document(),
        "readthedocs-addons-data-ready",
        event -> {
          read(((Data) event).part("detail"));
          onData.run();
        });
    read(((Data) Browser.window()).part("ReadTheDocsEventData"));
  }

  public boolean showsItsOwnPreviews() {
    return data.part("addons").part("linkpreviews").get("enabled") != null;
  }

  public Data data() {
    return data;
  }

  private void read(Data holder) {
    // It throws unless the page has asked for it with a meta element.
    if (holder.has("data")) {
      Browser.succeeds(() -> data = holder.callData());
    }
  }
}
