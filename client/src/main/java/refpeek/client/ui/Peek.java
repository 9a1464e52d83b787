package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.placement.Placement;
import refpeek.client.placement.Rect;
import refpeek.client.placement.Spot;
import refpeek.client.source.FramedPage;
import refpeek.client.source.Load;
import refpeek.client.source.PageSource;
import refpeek.client.timing.PeekTimer;

/** One peek from the click to its end: it ties a link, a timer, a window and its content. */
final class Peek implements PeekTimer.Steps, Load.Receiver, Host {
  final @Nullable Peek parent;
  final Anchor anchor;
  final PeekTimer timer;
  final PeekWindow window;

  /** The peek opened before this one: the stack is a linked list. */
  @Nullable Peek older;

  boolean takesFocus;
  boolean shown;
  @Nullable Spot spot;

  private final PeekStack stack;
  private final Placement placement;
  private final Cleanup cleanup = new Cleanup();
  private final Cleanup content = new Cleanup();
  private @Nullable Document document;
  private boolean ready;

  Peek(PeekStack stack, @Nullable Peek parent, Anchor anchor) {
    this.stack = stack;
    this.parent = parent;
    this.anchor = anchor;
    Settings settings = stack.settings;
    placement =
        new Placement(
            settings.number("previewWidth"),
            settings.number("previewHeight"),
            settings.number("offsetX"),
            settings.number("offsetY"));
    int openDelay =
        settings.text("openDelay").isEmpty() ? PeekTimer.WHEN_READY : settings.number("openDelay");
    timer = new PeekTimer((delay, task) -> cleanup.after(delay, task::run), this, openDelay);
    window = new PeekWindow(stack.layer.element, anchor.url);
    window.setTitle(anchor.text);
  }

  @Override
  public void load() {
    anchor.setExpanded(true);
    window.addButton("sp-close", Glyphs.CLOSE, "Close", event -> dismiss());
    window.title.addEventListener("click", this::onTitleClick, false);
    new Dragging(window.element, this::resize, cleanup);
    follow();
    Load load = new Load(anchor.url, this);
    content.add(load::abort);
    new PageSource().fill(load);
  }

  @Override
  public void mount(Element frame) {
    window.mount(frame);
    GuestProtocol.listen(frame, this, content);
  }

  @Override
  public void ready(@Nullable Document loaded, String title) {
    window.setTitle(title);
    if (loaded != null && loaded != document) {
      document = loaded;
      Surface surface = new Surface(loaded, stack.settings, this, content);
      FramedPage.present(loaded, content);
      surface.scan(loaded);
    }
    if (!ready) {
      ready = true;
      window.setState("ready");
      if (shown) {
        announce("ready");
      }
      timer.ready();
    }
  }

  @Override
  public void show() {
    shown = true;
    window.element.getClassList().add("sp-modal");
    window.matchTheme(Dom.mainContent(Browser.document()));
    stack.follow();
    if (takesFocus) {
      window.element.focusInPlace();
    }
    announce("open");
    if (ready) {
      announce("ready");
    }
  }

  @Override
  public void dispose() {
    stack.remove(this);
    content.run();
    cleanup.run();
    anchor.setExpanded(false);
    window.element.remove();
    if (shown) {
      announce("close");
    }
  }

  /** Closes the peek at the reader's wish, and hands the focus back if it was inside. */
  void dismiss() {
    if (window.element.contains(Browser.document().getActiveElement())) {
      anchor.focus();
    }
    timer.close();
  }

  /** Moves the window to where its link is now. The parent must have moved first. */
  void follow() {
    spot = anchor.spot();
    Element parentFrame = parent == null ? null : parent.window.frame();
    if (parent != null && parentFrame != null && spot != null) {
      Rect origin = Geometry.of(parentFrame);
      spot = parent.spot == null ? null : spot.moved(origin.left, origin.top);
    }
    window.setVisible(shown && spot != null);
    if (spot != null) {
      Geometry.put(window.element, placement.place(spot, Geometry.viewport(Browser.document())));
    }
  }

  @Override
  public void toggle(Anchor child, boolean byKeyboard) {
    stack.toggle(this, child, byKeyboard);
  }

  @Override
  public boolean escape() {
    return stack.escape();
  }

  @Override
  public void navigate() {
    // Taking the frame away at once would cancel the click's own action.
    cleanup.after(0, stack::closeAll);
  }

  private void onTitleClick(Event click) {
    if (Dom.isPlainClick(click)) {
      navigate();
    }
  }

  private void resize(Rect from, int edges, double x, double y) {
    if (spot != null) {
      placement.resize(from, edges, x, y, spot);
      stack.follow();
    }
  }

  private void announce(String what) {
    Data detail = Browser.newData();
    detail.put("url", anchor.url.getHref());
    detail.put("frame", window.frame());
    Browser.document().dispatchEvent(Browser.newEvent("refpeek:" + what, detail));
  }
}
