package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.excerpt.Excerpt;
import refpeek.client.source.FrameTheme;
import refpeek.client.source.FramedPage;
import refpeek.client.source.Load;
import refpeek.client.source.Problem;
import refpeek.client.source.Sources;

/** What one window shows: it asks the sources, and lets the reader ask for more. */
final class PeekContent implements Load.Receiver {
  private static final int LINE = 40;

  Url url;

  private final Peek peek;
  private final PeekWindow window;
  private final PeekStack stack;

  /** The home of the version that the reader has switched to; "" for the link's own. */
  private String editionHome = "";

  private final Element wholeButton;
  private final Element moreButton;
  private Load load;
  private @Nullable Document document;
  private @Nullable Surface surface;
  private boolean isWholePage;
  private boolean isExcerpt;
  private double scrollToRestore;

  PeekContent(Peek peek, PeekWindow window, Url url, PeekStack stack) {
    this.peek = peek;
    this.window = window;
    this.url = url;
    this.stack = stack;
    load = new Load(url, Excerpt.USUAL_LENGTH, this);
    wholeButton =
        window.addButton("sp-whole", Glyphs.PAGE, "wholePage", event -> toggleWholePage());
    wholeButton.setHidden(true);
    moreButton = Dom.append(window.element, "button", "sp-more");
    moreButton.setTextContent(stack.settings.labels.get("more"));
    moreButton.addEventListener("click", event -> reread(Excerpt.WHOLE));
    moreButton.setHidden(true);
  }

  void start() {
    window.setState("loading");
    window.title.setAttribute("href", url.getHref());
    Sources sources = stack.sources;
    boolean isFirstLook = load.length != Excerpt.WHOLE && editionHome.isEmpty();
    (isWholePage ? sources.page : isFirstLook ? sources.best : sources.fetching).fill(load);
  }

  void switchTo(Url other, String home) {
    url = other;
    editionHome = home;
    isWholePage = false;
    restart(Excerpt.USUAL_LENGTH, 0);
  }

  void want() {
    load.want();
  }

  void stop() {
    load.abort();
    document = null;
    surface = null;
  }

  boolean shows(Document other) {
    return other == document;
  }

  void refreshIcons() {
    if (surface != null) {
      surface.keeper.refresh();
    }
  }

  /** Returns the height that an excerpt or a message needs, or 0 for a page. */
  double height() {
    Element message = window.element.querySelector(".sp-message");
    Element measured = isExcerpt && document != null ? document.getDocumentElement() : message;
    return measured == null ? 0 : Geometry.of(measured).height();
  }

  /** Scrolls the content as the key would from inside, and says whether it took the key. */
  boolean scrollBy(String key, boolean isShifted) {
    if (document == null || !Regex.finds("^((Arrow|Page)(Up|Down)|Home|End| )$", key)) {
      return false;
    }
    Element page = document.getScrollingElement();
    int shown = page.getClientHeight();
    int all = page.getScrollHeight();
    int step = key.startsWith("Arrow") ? LINE : Regex.finds("Home|End", key) ? all : shown - LINE;
    page.scrollAtOnce(0, Regex.finds(isShifted ? "Up|Home| " : "Up|Home", key) ? -step : step);
    return all > shown;
  }

  void followTheme() {
    if (document != null) {
      FrameTheme.follow(document);
    }
  }

  @Override
  public void mount(Element frame) {
    window.mount(frame);
    GuestProtocol.listen(frame, peek, this, load.cleanup);
  }

  @Override
  public void ready(@Nullable Document loaded, String title, int kind) {
    if (isAtEditionHome(load.url) && !isAtEditionHome(url)) {
      // The host has sent the reader to the start page, as some do for any page that is missing.
      stop();
      fail(Problem.NO_PAGE);
      return;
    }
    window.setTitle(title);
    isExcerpt = kind != Load.PAGE;
    wholeButton.setHidden(!isExcerpt && !isWholePage);
    Dom.setFlag(wholeButton, "aria-pressed", isWholePage);
    moreButton.setHidden(kind != Load.CUT_EXCERPT);
    if (loaded != null && loaded != document && loaded.getBody() != null) {
      document = loaded;
      surface = new Surface(loaded, stack.settings, stack.hover, peek, load.cleanup);
      if (!isExcerpt) {
        FramedPage.present(loaded, load.cleanup);
      }
      // Screen readers list this landmark beside the reading page's own.
      Dom.forEach(loaded, "main,[role=main]", main -> main.setAttribute("aria-label", title));
      followTheme();
      surface.keeper.start();
      if (scrollToRestore > 0) {
        loaded.getScrollingElement().scrollAtOnce(0, scrollToRestore);
      }
    }
    peek.settle("ready");
  }

  @Override
  public void fail(String problem) {
    wholeButton.setHidden(!isWholePage);
    if (!editionHome.isEmpty() && problem.equals(Problem.NO_PAGE)) {
      window.showMessage("noPageThere", "home", editionHome);
    } else if (!editionHome.isEmpty() && problem.equals(Problem.NO_ANCHOR)) {
      window.showMessage("noAnchorThere", "open", Urls.withoutFragment(url));
    } else {
      window.showMessage(problem, "open", url.getHref());
    }
    peek.settle("error");
  }

  @Override
  public void renew() {
    reread(Excerpt.USUAL_LENGTH);
  }

  private boolean isAtEditionHome(Url address) {
    return Regex.replace("(index\\.html)?(#.*)?$", address.getHref(), "").equals(editionHome);
  }

  private void toggleWholePage() {
    isWholePage = !isWholePage;
    restart(Excerpt.USUAL_LENGTH, 0);
  }

  /** Loads the target again, and keeps the reader's place in it. */
  private void reread(int length) {
    double position = document == null ? 0 : document.getScrollingElement().getScrollTop();
    if (window.element.contains(Browser.document().getActiveElement())) {
      window.element.focusInPlace();
    }
    restart(length, position);
  }

  private void restart(int length, double scroll) {
    stop();
    scrollToRestore = scroll;
    moreButton.setHidden(true);
    load = new Load(url, length, this);
    want();
    start();
  }
}
