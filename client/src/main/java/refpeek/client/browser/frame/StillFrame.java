package refpeek.client.browser.frame;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Events;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.dom.Sheets;
import refpeek.client.browser.source.Content;
import refpeek.client.core.excerpt.ScriptNeed;
import refpeek.client.core.excerpt.Titles;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.frame.Caption;
import refpeek.client.core.frame.CopyPolicy;
import refpeek.client.core.frame.ExcerptLayout;
import refpeek.client.core.frame.TabSwitch;
import refpeek.client.core.text.Address;
import refpeek.client.core.text.Words;

/** A frame for one excerpt. It starts blank, so it can be made while the page is on its way. */
public final class StillFrame {
  /** Whose markup the frame is for, which decides how it is confined. */
  public enum Kind {
    OWN,
    /** Our own, with documents embedded in it, which must not navigate the reading page. */
    OWN_WITH_EMBEDS,
    /** Another site's. No script can run. */
    FOREIGN;

    public static Kind of(boolean isOwn, boolean hasEmbeds) {
      return !isOwn ? FOREIGN : hasEmbeds ? OWN_WITH_EMBEDS : OWN;
    }
  }

  /** A style sheet or formula script that takes longer is not waited for. */
  private static final int LONGEST_WAIT = 3000;

  private final HTMLIFrameElement frame =
      (HTMLIFrameElement) Browser.page().createElement("iframe");
  private final Later<Boolean> blankLoaded = new Later<>();
  private final Kind kind;
  private final String ownStyles;
  private final Cleanup cleanup = new Cleanup();

  /** Null until the frame's document has been started. */
  private @Nullable SheetCopies sheets;

  /** Mounts the blank frame. */
  StillFrame(Kind kind, String ownStyles, FrameHolder holder) {
    this.kind = kind;
    this.ownStyles = ownStyles;
    if (kind == Kind.FOREIGN) {
      Sandbox.confineExcerpt(frame);
    } else if (kind == Kind.OWN_WITH_EMBEDS) {
      Sandbox.confineOwn(frame);
    }
    holder.mount(frame);
    cleanup.listen(frame, "load", event -> blankLoaded.complete(true));
    if (frame.getContentDocument() != null && !frame.hasAttribute("srcdoc")) {
      blankLoaded.complete(true);
    }
  }

  public Kind kind() {
    return kind;
  }

  public HTMLIFrameElement element() {
    return frame;
  }

  /** Loads the styles that the excerpt will most likely need, unless that has been done. */
  public void prepare() {
    HTMLDocument document = frame.getContentDocument();
    if (kind == Kind.OWN && blankLoaded.isDone() && sheets == null && isUsable()) {
      start(document, Browser.page()).guess(new MarkupCopy(document, CopyPolicy.OWN, false));
    }
  }

  /** Has the browser index the style sheets now, which it would else do for the first excerpt. */
  void warmUp() {
    if (isUsable()) {
      Geometry.of(frame.getContentDocument().getBody());
    }
  }

  /** A frame loses its document when the page takes it out, as some routers do. */
  public boolean isUsable() {
    return frame.getContentDocument() != null;
  }

  void moveTo(FrameHolder holder) {
    holder.mount(frame);
  }

  /** Ends all that the frame has started. */
  void release() {
    cleanup.run();
  }

  /**
   * Puts the frame's document into the page's mode, and keeps its sheets if it is in that already.
   */
  private SheetCopies start(HTMLDocument document, HTMLDocument page) {
    boolean hasQuirks = Documents.isInQuirksMode(page);
    if (sheets == null || Documents.isInQuirksMode(document) != hasQuirks) {
      // Only the parser can take a frame out of quirks mode. A policy may forbid that.
      boolean isNew =
          Browser.attempt(
              () -> Documents.rewrite(document, hasQuirks ? "<body>" : "<!doctype html><body>"));
      if (isNew || sheets == null) {
        sheets = new SheetCopies(document, cleanup);
        Sheets.add(document, ownStyles, cleanup);
      }
    }
    return sheets;
  }

  /** Writes the excerpt into the frame. The result comes once its styles and formulae are ready. */
  public Later<Framed> fill(Content.Still content, Milestones milestones) {
    return blankLoaded.flatMap(loaded -> write(frame.getContentDocument(), content, milestones));
  }

  private Later<Framed> write(HTMLDocument document, Content.Still content, Milestones milestones) {
    HTMLDocument page = content.page();
    boolean isFetched = !Elements.isSame(page, Browser.page());
    SheetCopies styles = start(document, page);
    boolean isForeign = kind == Kind.FOREIGN;
    CopyPolicy policy = isForeign ? CopyPolicy.FOREIGN : CopyPolicy.OWN;
    if (isForeign) {
      Sandbox.forbidScripts(document);
    }
    // Only a site that let us fetch its page is known to allow CORS; the Embed API's are not.
    MarkupCopy copy =
        new MarkupCopy(
            document, policy, isForeign && isFetched && !Sandbox.withholdsCookies(frame));
    setBase(document, page, content.address());
    Later<Boolean> styled = styles.match(page, copy);
    writeBody(document, content, copy);
    cleanup.add(milestones.opened().then(yes -> copy.releaseEmbeds(cleanup)));
    Later<Boolean> typeset = new Later<>();
    if (content.need() != ScriptNeed.TYPESETTER) {
      typeset.complete(true);
    } else {
      cleanup.add(
          milestones
              .wanted()
              .then(yes -> FormulaScripts.run(page, document).then(typeset::complete)));
    }

    Caption caption =
        Caption.of(
            Titles.of(content.excerpt().body(), content.address().fragment()),
            isFetched ? page.getTitle() : "",
            Browser.page().getTitle(),
            content.address().fragment().isEmpty(),
            BrowserText.TOOLS);
    Framed framed = new Framed(document, caption);
    Later<Framed> ready = new Later<>();
    cleanup.add(
        milestones.wanted().then(yes -> cleanup.after(LONGEST_WAIT, () -> ready.complete(framed))));
    cleanup.add(styled.flatMap(done -> typeset).then(done -> ready.complete(framed)));
    return ready;
  }

  /** Makes the frame's addresses resolve as on the excerpt's page. */
  private static void setBase(HTMLDocument document, HTMLDocument page, Address target) {
    HTMLElement pageBase = page.querySelector("base[href]");
    Address moved =
        pageBase == null
            ? null
            : BrowserText.TOOLS.resolve(Elements.attribute(pageBase, "href"), target.href());
    String address = (moved == null ? target : moved).withoutFragment();
    HTMLElement base = Elements.append(document.getHead(), "base", "");
    base.setAttribute("target", "_parent");
    if (Words.before('#', Documents.baseUrl(document)).equals(address)) {
      return;
    }
    base.setAttribute("href", address);
    if (!Documents.baseUrl(document).equals(address)) {
      // The site's policy has base-uri 'none'. A base that is refused takes the frame's address.
      Browser.attempt(
          () -> Documents.window(document).getHistory().replaceState(null, "", address));
      base.setAttribute("href", address);
    }
  }

  private void writeBody(HTMLDocument document, Content.Still content, MarkupCopy copy) {
    HTMLElement excerpt = DomNode.element(content.excerpt().body());
    HTMLElement root = document.getDocumentElement();
    HTMLElement body = document.getBody();
    copy.attributes(content.page().getDocumentElement(), root);
    copy.attributes(excerpt, body);
    root.getClassList().add("sp-iframe-document");
    copy.content(excerpt, body);
    ExcerptLayout.fit(DomNode.of(body));
    ExcerptLayout.standInForScripts(DomNode.of(body));
    HTMLElement main = DomNode.mainContent(document);
    if (ExcerptLayout.needsHiddenLead(DomNode.of(main))) {
      main.insertBefore(document.createElement("p").withAttr("hidden", ""), main.getFirstChild());
    }
    cleanup.listen(document, "click", StillFrame::selectTab);
    cleanup.listen(document, "focusin", StillFrame::selectTab);
  }

  private static void selectTab(Event event) {
    HTMLElement tab = Events.closest(event, "[role=tab]");
    HTMLElement list = Events.closest(event, "[role=tablist]");
    if (tab != null && list != null) {
      event.preventDefault();
      TabSwitch.select(DomNode.of(list), DomNode.of(tab));
    }
  }
}
