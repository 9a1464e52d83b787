package refpeek.client.browser.window;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Sheets;
import refpeek.client.browser.frame.ExcerptView;
import refpeek.client.browser.frame.FocusGuard;
import refpeek.client.browser.frame.FrameScrolling;
import refpeek.client.browser.frame.FrameTheme;
import refpeek.client.browser.frame.Framed;
import refpeek.client.browser.frame.Milestones;
import refpeek.client.browser.page.Glyph;
import refpeek.client.browser.page.LayoutWatch;
import refpeek.client.browser.source.Content;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.options.Label;
import refpeek.client.core.options.Option;
import refpeek.client.core.peek.Peek;
import refpeek.client.core.peek.ReaderActions;
import refpeek.client.core.peek.Status;
import refpeek.client.core.text.Address;

/** What one window shows, and how one thing takes another's place in it. */
final class WindowContent implements ContentLoad.Listener {
  private final Peek peek;
  private final WindowElements elements;
  private final Services services;
  private final ReaderActions actions;
  private final HTMLElement wholePageButton;
  private final Milestones milestones = new Milestones(new Later<>(), new Later<>());

  private final Query.Extent firstExtent;
  private Query query;
  private ContentLoad load;
  private @Nullable ShownDocument shown;

  /** Where the reader was in the content that is being loaded anew. */
  private @Nullable Integer scrollToRestore;

  WindowContent(Peek peek, WindowElements elements, Services services, ReaderActions actions) {
    this.peek = peek;
    this.elements = elements;
    this.services = services;
    this.actions = actions;
    query = peek.anchor().query(services.setup().settings().text(Option.EXTENT).equals("summary"));
    firstExtent = query.extent();
    load = new ContentLoad(query, services, elements, actions, milestones, this);
    wholePageButton =
        elements.addButton("sp-whole", Glyph.PAGE, Label.WHOLE_PAGE, this::toggleWholePage);
    wholePageButton.setHidden(true);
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
    shown = null;
  }

  /** Shows the same target in another version or language. */
  void showEdition(Query other) {
    restart(other.with(firstExtent), null);
  }

  Address address() {
    return query.address();
  }

  boolean shows(HTMLDocument other) {
    return shown != null && Elements.isSame(other, shown.document());
  }

  void refreshIcons() {
    if (shown != null) {
      shown.peekable().refreshIcons();
    }
  }

  void followTheme() {
    if (shown != null) {
      FrameTheme.follow(shown.document());
    }
  }

  /** Returns the height that an excerpt needs, or 0 for anything else. */
  double height() {
    return shown == null ? 0 : shown.height();
  }

  /** Returns the document in the frame, or null while there is none within reach. */
  @Nullable HTMLDocument document() {
    return shown == null || !Documents.hasWindow(shown.document()) ? null : shown.document();
  }

  /** Makes a change of the window's width, and keeps the reader's place in the text. */
  void keepingPlace(Runnable change) {
    if (shown == null) {
      change.run();
    } else {
      shown.keepingPlace(change);
    }
  }

  @Override
  public void ready(Content content, Framed framed) {
    Content.Still still = content instanceof Content.Still excerpt ? excerpt : null;
    elements.setCaption(framed.caption());
    wholePageButton.setHidden(still == null && !isWholePage());
    if (content instanceof Content.OfCard card) {
      still = card.still();
    }
    Elements.setFlag(wholePageButton, "aria-pressed", isWholePage());
    HTMLDocument loaded = framed.document();
    if (loaded != null && !shows(loaded) && loaded.getBody() != null) {
      // Where to scroll depends on the frame's size.
      peek.follow();
      if (still == null) {
        addStyles(loaded);
      } else if (scrollToRestore == null) {
        ExcerptView.stage(
            loaded, still.address().fragment(), peek.position().rect(), load.cleanup());
      }
      ShownDocument taken = takeOver(loaded, still);
      if (still != null) {
        taken.addCopyButtons();
      }
      taken.scrollTo(scrollToRestore);
    }
    peek.settle(Status.READY);
  }

  @Override
  public void wentLive(Content.Still content, HTMLIFrameElement frame, HTMLDocument live) {
    addStyles(live);
    swapIn(content, frame, live);
    peek.contentReplaced();
  }

  @Override
  public void corrected(Content.Still content, HTMLIFrameElement frame, Framed framed) {
    elements.setCaption(framed.caption());
    swapIn(content, frame, requireNonNull(framed.document())).addCopyButtons();
    peek.contentReplaced();
  }

  /** Shows the frame that was behind in place of the still excerpt, as the reader has left that. */
  private ShownDocument swapIn(Content.Still content, HTMLIFrameElement frame, HTMLDocument next) {
    ShownDocument still = requireNonNull(shown);
    HTMLIFrameElement stillFrame = requireNonNull(elements.frame());
    boolean hasFocus = Elements.isSame(Browser.page().getActiveElement(), stillFrame);
    // All of this is one task, so nothing flashes.
    elements.bringForward(frame);
    ShownDocument taken = takeOver(next, content);
    Handover handover = new Handover(still.document(), next);
    handover.carryChoices();
    taken.scrollTo(still.isScrolled() || !peek.children().isEmpty() ? still.scrollTop() : null);
    handover.carryPeeks(peek.children(), taken.peekable());
    if (hasFocus) {
      FocusGuard.allow(() -> handover.carryFocus(frame, taken.peekable()));
    }
    still.release();
    stillFrame.delete();
    return taken;
  }

  @Override
  public void failed(Problem problem) {
    shown = null;
    wholePageButton.setHidden(!isWholePage());
    elements.showMessage(query.messageFor(problem));
    peek.settle(Status.ERROR);
  }

  @Override
  public void needsReload(Query other) {
    // The focus would be lost with the frame that has it.
    if (elements.hasFocus()) {
      Elements.focusQuietly(elements.root());
    }
    restart(other, shown == null ? null : shown.scrollTop());
  }

  /** A still frame has refpeek's styles from the start, but a live page comes without. */
  private void addStyles(HTMLDocument live) {
    Sheets.add(live, services.setup().frameStyles(), load.cleanup());
  }

  private ShownDocument takeOver(HTMLDocument loaded, Content.@Nullable Still content) {
    String title = elements.title().getTextContent();
    Cleanup cleanup = load.cleanup().part();
    String textSize = elements.root().getStyle().getPropertyValue(WindowElements.TEXT_SIZE);
    loaded.getDocumentElement().getStyle().setProperty(WindowElements.TEXT_SIZE, textSize);
    ShownDocument taken =
        new ShownDocument(loaded, content, title, services.setup(), actions, cleanup);
    LayoutWatch.of(loaded, cleanup, actions::layoutChanged);
    FrameScrolling.keepKeys(loaded, cleanup);
    if (Browser.hasTouchScreen()) {
      SheetSwipe.listen(loaded, peek, cleanup);
    }
    for (String type : List.of("pointerdown", "focus")) {
      cleanup.listen(Documents.window(loaded), type, event -> peek.bringForward());
    }
    if (content != null && content.excerpt().isCut()) {
      taken.addReadOn(() -> needsReload(query.readingOn()));
    }
    shown = taken;
    return taken;
  }

  private boolean isWholePage() {
    return query.extent() == Query.Extent.WHOLE_PAGE;
  }

  private void toggleWholePage() {
    restart(query.with(isWholePage() ? firstExtent : Query.Extent.WHOLE_PAGE), null);
  }

  private void restart(Query other, @Nullable Integer scroll) {
    stop();
    query = other;
    scrollToRestore = scroll;
    load = new ContentLoad(other, services, elements, actions, milestones, this);
    want();
    start();
  }
}
