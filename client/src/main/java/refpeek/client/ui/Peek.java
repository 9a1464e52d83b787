package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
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
  final PeekContent content;
  final Position position;

  /** The peek made before this one: the stack is a linked list. */
  @Nullable Peek older;

  boolean isShown;
  boolean isPinned;

  /** Whether the reader asked for it by a click or a key, and has not pinned it since. */
  boolean isModal;

  private final PeekStack stack;
  private final Cleanup cleanup = new Cleanup();
  private final String page = readingPage();

  /** Showing a peek can end it, as when its link is gone. Listeners then hear nothing of it. */
  private boolean isAnnounced;

  private String theme = "";
  private double neededHeight;

  Peek(PeekStack stack, @Nullable Peek parent, Anchor anchor) {
    this.stack = stack;
    this.parent = parent;
    this.anchor = anchor;
    Settings settings = stack.settings;
    int openDelay =
        settings.text("openDelay").isEmpty() ? PeekTimer.WHEN_READY : settings.number("openDelay");
    timer =
        new PeekTimer(
            (delay, task) -> cleanup.after(delay, task::run),
            this,
            openDelay,
            settings.number("hoverDelay"),
            settings.number("closeDelay"));
    window = new PeekWindow(settings.labels);
    window.setTitle(anchor.text);
    position = new Position(window.element, settings);
    content = new PeekContent(this, window, anchor.url, stack);
  }

  /** Opens the peek as a click does, or makes one that was only hovered stay. */
  void open() {
    if (!timer.stays()) {
      isModal = true;
      anchor.setState(Icons.OPEN);
      boolean wasShown = isShown;
      timer.click();
      if (wasShown) {
        window.element.focusInPlace();
      }
    }
  }

  void toggle() {
    if (timer.stays()) {
      timer.close();
    } else {
      open();
    }
  }

  /** Frees the window from its link and puts it here; null ties it to its link again. */
  void pin(@Nullable Rect at) {
    if (at == null) {
      stack.admit(this);
    }
    isPinned = at != null;
    isModal = !isPinned;
    position.pin(at);
    // A drag comes here with every move; only the first can find a peek that was just hovered.
    if (!timer.stays()) {
      anchor.setState(Icons.OPEN);
      timer.click();
    }
    stack.layer.raise(window.element);
    stack.attention.review();
  }

  /** Closes the peek at the reader's wish, and hands the focus back if it was inside. */
  void dismiss() {
    Element focused = Browser.document().getActiveElement();
    // A window that was hidden with its link has dropped the focus to the body.
    boolean hadFocus = window.element.contains(focused) || (isModal && Dom.is(focused, "body"));
    timer.close();
    if (hadFocus) {
      // The link may be in a sheet that this one was hiding.
      stack.follow();
      anchor.focus();
    }
  }

  /** A stack of sheets has a back button for one step, so its close button closes them all. */
  void closeByButton() {
    dismiss();
    if (position.isSheet && parent != null) {
      parent.closeByButton();
    }
  }

  /** Whether its link is gone, or the reading page has become another without loading. */
  boolean isStale() {
    return (!isPinned && anchor.isGone()) || !page.equals(readingPage());
  }

  @Override
  public void load() {
    stack.layer.add(window.element);
    new Controls(this, stack, cleanup);
    content.start();
    follow();
  }

  @Override
  public void commit() {
    if (!isModal) {
      anchor.setState(Icons.PREVIEWED);
    }
    stack.admit(this);
    content.want();
    stack.sources.editions.find(
        cleanup, list -> new VersionSwitcher(content).addTo(window, list, stack.settings.labels));
  }

  /** The content has come to this state: "ready" or "error". */
  void settle(String state) {
    if (window.state.equals("loading")) {
      // The content's height depends on the window's width, so that has to be set first.
      follow();
      window.setState(state);
      follow();
      announce(state);
      timer.ready();
    }
  }

  @Override
  public void show() {
    isShown = true;
    window.show();
    stack.layer.raise(window.element);
    stack.follow();
    if (isModal) {
      window.element.focusInPlace();
    }
    isAnnounced = isShown;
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
      anchor.setState(Icons.CLOSED);
    }
    window.element.remove();
    announce("close");
    isShown = false;
    isAnnounced = false;
  }

  /** Keeps up with the link's place and the page's theme. The parent must have moved first. */
  void follow() {
    Element main = stack.surface.keeper.main;
    String now = FrameTheme.state(main);
    if (!now.equals(theme)) {
      theme = now;
      window.matchTheme(main);
      content.followTheme();
    }
    Spot spot = anchor.isGone() ? null : anchor.spot();
    if (parent != null && spot != null) {
      Rect origin = parent.window.contentRect();
      spot = parent.position.isInView ? spot.moved(origin.left, origin.top) : null;
    }
    if (!window.state.equals("loading")) {
      neededHeight = window.heightFor(content.height());
    }
    position.update(spot, neededHeight);
    window.setVisible(
        isShown && position.isInView && !(position.isSheet && stack.showsChildOf(this)));
  }

  @Override
  public void point(@Nullable Anchor child, boolean byFocus, boolean opens) {
    // Focus that merely lies in a window, as after a click, does not hold it open.
    stack.attention.point(byFocus && child == null ? null : this, child, byFocus, opens);
  }

  @Override
  public void move(double x, double y) {
    Rect origin = window.contentRect();
    stack.move(origin.left + x, origin.top + y);
  }

  @Override
  public void toggle(Anchor child) {
    stack.peekAt(this, child).toggle();
  }

  @Override
  public boolean escape() {
    return stack.escape();
  }

  @Override
  public void navigate() {
    stack.navigate();
  }

  /** Returns the address without its fragment, unless that is a route. */
  private static String readingPage() {
    return Regex.replace("#(?!!?/).*", Browser.window().getLocation().getHref(), "");
  }

  private void announce(String what) {
    // A listener may have closed the peek since the last event.
    if (isAnnounced) {
      Data detail = Browser.newData();
      detail.put("url", content.url.getHref());
      detail.put("frame", window.frame);
      Browser.document().dispatchEvent(Browser.newEvent("refpeek:" + what, detail));
    }
  }
}
