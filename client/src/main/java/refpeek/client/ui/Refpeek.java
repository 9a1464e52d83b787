package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.build.Embedded;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Window;
import refpeek.client.source.PageSource;

/** refpeek on one page: starts it, and is the {@code window.refpeek} that pages call. */
public final class Refpeek {
  private final Cleanup cleanup = new Cleanup();
  private @Nullable PeekStack stack;

  private Refpeek() {}

  /** Starts refpeek, unless the page has it already. */
  public static void start() {
    Data globals = (Data) Browser.window();
    // An element with the id "refpeek" is a property of the window too, but has no version.
    if (globals.has("refpeek") && globals.value("refpeek").has("version")) {
      return;
    }
    Refpeek refpeek = new Refpeek();
    globals.put("refpeek", refpeek.api());
    refpeek.cleanup.add(
        () -> {
          refpeek.stack = null;
          globals.delete("refpeek");
        });
    Element script = Browser.document().getCurrentScript();
    Dom.whenParsed(refpeek.cleanup, () -> refpeek.attach(script));
  }

  private Data api() {
    Data api = Browser.newData();
    api.put("version", Embedded.version());
    api.putFunction("open", this::open);
    api.putFunction("close", unused -> close());
    api.putFunction("scan", this::scan);
    api.putFunction("destroy", unused -> cleanup.run());
    return api;
  }

  private void attach(@Nullable Element script) {
    Window window = Browser.window();
    if (Browser.document().getBody() == null) {
      return;
    }
    if (!PageSource.isPeek(window)) {
      stack = new PeekStack(new Settings(script), cleanup);
    } else if (window.getFrameElement() == null) {
      new Guest(new Settings(script), cleanup);
    }
    // In a frame within its reach, the reading page's refpeek does all the work.
  }

  private void open(@Nullable Element link) {
    if (stack != null) {
      stack.open(link);
    }
  }

  private void close() {
    if (stack != null) {
      stack.close(true);
    }
  }

  private void scan(@Nullable Element root) {
    if (stack != null) {
      stack.surface.keeper.scan(root == null ? Browser.document() : root);
    }
  }
}
