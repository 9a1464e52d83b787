package refpeek.client.browser.window;

import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.frame.CroppedPage;
import refpeek.client.browser.frame.FocusGuard;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.core.options.Mode;
import refpeek.client.core.excerpt.ScriptNeed;
import refpeek.client.browser.frame.Unfolding;
import static java.util.Objects.requireNonNull;
import refpeek.client.browser.frame.Milestones;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Events;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.frame.FrameTheme;
import refpeek.client.browser.frame.Framed;
import refpeek.client.browser.frame.WholePage;
import refpeek.client.browser.page.Glyph;
import refpeek.client.browser.page.PeekableDocument;
import refpeek.client.browser.source.Content;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.frame.ScrollKeys;
import refpeek.client.core.options.Label;
import refpeek.client.core.peek.Peek;
import refpeek.client.core.peek.ReaderActions;
import refpeek.client.core.peek.Status;
import refpeek.client.core.text.Address;

/** What one window shows, and the buttons by which the reader asks for more of it. */
final class WindowContent implements ContentLoad.Listener {
  private final Peek peek;
  private final WindowElements elements;
  private final Services services;
  private final ReaderActions actions;
  private final HTMLElement wholePageButton;
  private final HTMLElement moreButton;
  private final Milestones milestones = new Milestones(new Later<>(), new Later<>());

  private Query query;
  private ContentLoad load;
  private @Nullable HTMLDocument document;
  private @Nullable PeekableDocument peekable;
  private boolean isExcerpt;
  private int scrollToRestore;

  /** Undoes what was done to the document that is shown. */
  private Cleanup documentCleanup = new Cleanup();

  /** Once a live page has left for another, its still excerpt stays. */
  private boolean staysStill;

  WindowContent(Peek peek, WindowElements elements, Services services, ReaderActions actions) {
    this.peek = peek;
    this.elements = elements;
    this.services = services;
    this.actions = actions;
    query = Query.of(peek.anchor().address());
    load = new ContentLoad(query, services, elements, actions, milestones, this);
    wholePageButton =
        elements.addButton("sp-whole", Glyph.PAGE, Label.WHOLE_PAGE, this::toggleWholePage);
    wholePageButton.setHidden(true);
    moreButton = Elements.append(elements.root(), "button", "sp-more");
    moreButton.setTextContent(services.setup().settings().label(Label.MORE));
    moreButton.addEventListener("click", event -> reloadInPlace(Query.Extent.UNCUT_EXCERPT));
    moreButton.setHidden(true);
    elements.root().addEventListener("keydown", (KeyboardEvent key) -> scrollByKey(key));
  }

  void start() {
    peek.startLoading();
    elements.title().setAttribute("href", query.address().href());
    load.start();
  }

  /** The reader has asked for this peek, so steps that were held back may be taken. */
  void want() {
    milestones.wanted().complete(true);
  }

  /** The window has opened, so what is embedded in it may load and run. */
  void open() {
    milestones.opened().complete(true);
  }

  void stop() {
    load.abort();
    document = null;
    peekable = null;
  }

  /** Shows something else in the window. */
  void replace(Query other) {
    restart(other, 0);
  }

  Address address() {
    return query.address();
  }

  boolean shows(HTMLDocument other) {
    return Elements.isSame(other, document);
  }

  void refreshIcons() {
    if (peekable != null) {
      peekable.refreshIcons();
    }
  }

  void followTheme() {
    if (document != null) {
      FrameTheme.follow(document);
    }
  }

  /** Returns the height that an excerpt or a message needs, or 0 for a whole page. */
  double height() {
    return isExcerpt && document != null
        ? Geometry.of(document.getDocumentElement()).height()
        : elements.messageHeight();
  }

  @Override
  public void ready(Content content, Framed framed) {
    elements.setTitle(framed.title());
    isExcerpt = content instanceof Content.Still;
    wholePageButton.setHidden(!isExcerpt && !isWholePage());
    Elements.setFlag(wholePageButton, "aria-pressed", isWholePage());
    moreButton.setHidden(!(content instanceof Content.Still still && still.excerpt().isCut()));
    HTMLDocument loaded = framed.document();
    if (loaded != null && !shows(loaded) && loaded.getBody() != null) {
      takeOver(loaded, framed.title());
      if (content instanceof Content.Still still) {
        CopyButtons.add(loaded, services.setup().settings(), documentCleanup);
        goLiveIfNeeded(still, framed.title());
      }
    }
    peek.settle(Status.READY);
  }

  private void goLiveIfNeeded(Content.Still still, String title) {
    if (still.need() != ScriptNeed.PAGE
        || services.setup().settings().mode() != Mode.AUTO
        || still.address().isFile()
        || staysStill) {
      return;
    }
    CroppedPage.Listener listener =
        new CroppedPage.Listener() {
          private boolean isShown;

          @Override
          public void ready(HTMLIFrameElement frame, HTMLDocument live) {
            isShown = true;
            swapTo(frame, live, title);
          }

          @Override
          public void failed() {
            elements.setLiveState("");
            if (isShown) {
              staysStill = true;
              replace(query);
            }
          }
        };
    elements.setLiveState("loading");
    CroppedPage page = new CroppedPage(still.address(), query.length(), listener, load.cleanup());
    // After a timer, so that the still excerpt is painted first.
    Cleanup cleanup = load.cleanup();
    cleanup.add(milestones.opened().then(yes -> cleanup.afterPaint(() -> page.open(elements::mountBehind))));
  }

  /** Puts the live page in the still excerpt's place, within one task so that nothing flashes. */
  private void swapTo(HTMLIFrameElement frame, HTMLDocument live, String title) {
    HTMLIFrameElement stillFrame = requireNonNull(elements.frame());
    Handover handover = new Handover(requireNonNull(document), live);
    Cleanup stillCleanup = documentCleanup;
    boolean hasFocus = Elements.isSame(Browser.page().getActiveElement(), stillFrame);
    elements.bringForward(frame);
    PeekableDocument livePeekable = takeOver(live, title);
    handover.carryView();
    handover.carryPeeks(peek.children(), livePeekable);
    if (hasFocus) {
      FocusGuard.allow(() -> handover.carryFocus(frame, livePeekable));
    }
    stillCleanup.run();
    stillFrame.delete();
    elements.setLiveState("shown");
    peek.contentReplaced();
  }

  @Override
  public void failed(Problem problem) {
    wholePageButton.setHidden(!isWholePage());
    elements.showMessage(query.messageFor(problem));
    peek.settle(Status.ERROR);
  }

  @Override
  public void outdated() {
    reloadInPlace(Query.Extent.EXCERPT);
  }

  /** Gives a document that has arrived in the frame its icons, theme and scroll position. */
  private PeekableDocument takeOver(HTMLDocument loaded, String title) {
    document = loaded;
    documentCleanup = load.cleanup().part();
    PeekableDocument taken = new PeekableDocument(loaded, services.setup(), actions, documentCleanup);
    peekable = taken;
    if (!isExcerpt) {
      WholePage.present(loaded, documentCleanup);
    }
    // Screen readers list this landmark beside the reading page's own.
    Elements.forEach(loaded, "main,[role=main]", main -> main.setAttribute("aria-label", title));
    FrameTheme.follow(loaded);
    if (isExcerpt) {
      Unfolding.showTarget(loaded, query.address().fragment(), documentCleanup);
    }
    taken.showIcons(false);
    if (scrollToRestore > 0) {
      Geometry.scrollBy(Documents.scroller(loaded), 0, scrollToRestore);
    }
    return taken;
  }

  /** While the window itself has the focus, keys scroll its content as they would from inside. */
  private void scrollByKey(KeyboardEvent key) {
    if (document == null || key.isAltKey() || !Elements.isSame(key.getTarget(), elements.root())) {
      return;
    }
    HTMLElement page = Documents.scroller(document);
    int distance =
        ScrollKeys.distance(
            Events.key(key), key.isShiftKey(), page.getClientHeight(), page.getScrollHeight());
    if (distance != 0 && page.getScrollHeight() > page.getClientHeight()) {
      Geometry.scrollBy(page, 0, distance);
      key.preventDefault();
    }
  }

  private boolean isWholePage() {
    return query.extent() == Query.Extent.WHOLE_PAGE;
  }

  private void toggleWholePage() {
    replace(query.with(isWholePage() ? Query.Extent.EXCERPT : Query.Extent.WHOLE_PAGE));
  }

  /** Loads the target again, and keeps the reader's place in it. */
  private void reloadInPlace(Query.Extent extent) {
    int scroll = document == null ? 0 : Documents.scroller(document).getScrollTop();
    // The focus would be lost with the frame or the button that has it.
    if (elements.hasFocus()) {
      Elements.focusInPlace(elements.root());
    }
    restart(query.with(extent), scroll);
  }

  private void restart(Query other, int scroll) {
    stop();
    query = other;
    scrollToRestore = scroll;
    elements.setLiveState("");
    moreButton.setHidden(true);
    load = new ContentLoad(other, services, elements, actions, milestones, this);
    want();
    start();
  }
}
