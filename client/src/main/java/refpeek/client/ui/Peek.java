package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.placement.Placement;
import refpeek.client.placement.Rect;
import refpeek.client.placement.Spot;
import refpeek.client.source.FrameTheme;
import refpeek.client.timing.PeekTimer;

/** One peek, from the first sign of interest to its end: a link, a timer, a window, its content. */
final class Peek implements PeekTimer.Steps, Host {
  final @Nullable Peek parent;
  final Anchor anchor;
  final PeekTimer timer;
  final PeekWindow window;

  /** The peek made before this one: the stack is a linked list. */
  @Nullable Peek older;

  boolean takesFocus;
  boolean isShown;
  @Nullable Spot spot;

  private final PeekStack stack;
  private final PeekContent content;
  private final Placement placement;
  private final Cleanup cleanup = new Cleanup();
  private @Nullable Element main;
  private String theme = "";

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
    window = new PeekWindow(anchor.url, settings.labels, this::onLinkClick);
    window.setTitle(anchor.text);
    content = new PeekContent(this, window, anchor.url, settings, stack.sources);
    window.addButton("sp-close", Glyphs.CLOSE, "close", event -> dismiss());
  }

  @Override
  public void load() {
    stack.layer.add(window.element);
    main = Dom.mainContent(Browser.document());
    content.start();
    new Dragging(window.element, this::resize, cleanup);
    follow();
  }

  @Override
  public void commit() {
    anchor.setExpanded(true);
    content.want();
  }

  /** The content has come to this state: "ready" or "error". */
  void settle(String state) {
    if (window.state.equals("loading")) {
      // The content's height depends on the window's width, so that has to be set first.
      follow();
      window.setState(state);
      follow();
      if (isShown) {
        announce(state);
      }
      timer.ready();
    }
  }

  @Override
  public void show() {
    isShown = true;
    window.show();
    stack.follow();
    if (takesFocus) {
      window.element.focusInPlace();
    }
    announce("open");
    if (!window.state.equals("loading")) {
      announce(window.state);
    }
  }

  @Override
  public void dispose() {
    stack.remove(this);
    content.stop();
    cleanup.run();
    if (timer.isCommitted) {
      anchor.setExpanded(false);
    }
    window.element.remove();
    if (isShown) {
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

  /** Keeps up with the link's place and the page's theme. The parent must have moved first. */
  void follow() {
    if (main == null) {
      return;
    }
    String now = FrameTheme.state(main);
    if (!now.equals(theme)) {
      theme = now;
      window.matchTheme(main);
      content.followTheme();
    }
    spot = anchor.spot();
    Element parentFrame = parent == null ? null : parent.window.frame;
    if (parent != null && parentFrame != null && spot != null) {
      Rect origin = Geometry.of(parentFrame);
      spot = parent.spot == null ? null : spot.moved(origin.left, origin.top);
    }
    window.setVisible(isShown && spot != null);
    if (spot != null) {
      if (!window.state.equals("loading")) {
        placement.fit(window.heightFor(content.height()));
      }
      Geometry.put(window.element, placement.place(spot, Geometry.viewport(Browser.document())));
    }
  }

  @Override
  public void point(@Nullable Anchor child) {
    stack.point(this, child);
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

  private void onLinkClick(Event click) {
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
    detail.put("url", content.url.getHref());
    detail.put("frame", window.frame);
    Browser.document().dispatchEvent(Browser.newEvent("refpeek:" + what, detail));
  }
}
