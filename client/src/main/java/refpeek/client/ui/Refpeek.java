package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.build.Embedded;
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
  private @Nullable Surface surface;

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
    refpeek.cleanup.add(() -> globals.delete("refpeek"));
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
    if (!PageSource.isPeek(window)) {
      Settings settings = new Settings(script);
      stack = new PeekStack(settings);
      surface = new Surface(Browser.document(), settings, stack, cleanup);
      cleanup.add(
          () -> {
            close();
            surface = null;
          });
      scan(null);
    } else if (window.getFrameElement() == null) {
      new Guest(new Settings(script), cleanup);
    }
    // In a frame within its reach, the reading page's refpeek does all the work.
  }

  private void open(@Nullable Element link) {
    Anchor anchor = surface == null ? null : surface.anchor(link);
    if (stack != null && anchor != null) {
      stack.closeAll();
      stack.toggle(anchor, false);
    }
  }

  private void close() {
    if (stack != null) {
      stack.closeAll();
    }
  }

  private void scan(@Nullable Element root) {
    if (surface != null) {
      surface.scan(root == null ? Browser.document() : root);
    }
  }
}
