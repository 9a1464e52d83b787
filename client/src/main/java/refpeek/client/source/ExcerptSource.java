package refpeek.client.source;

import refpeek.client.config.Origins;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.excerpt.Excerpt;
import refpeek.client.excerpt.Pages;

/** Fetches the target's page, and shows the part of it that the link means. */
final class ExcerptSource implements Source {
  private static final int MOST_REDIRECTS = 5;

  private final PageCache cache;
  private final Origins origins;
  private final boolean mayGoLive;
  private final boolean onlyChecks;
  private final Source next;

  ExcerptSource(PageCache cache, Origins origins, String mode, Source next) {
    this.cache = cache;
    this.origins = origins;
    mayGoLive = !mode.equals("excerpt");
    onlyChecks = mode.equals("page");
    this.next = next;
  }

  @Override
  public void fill(Load load) {
    fetch(load, MOST_REDIRECTS);
  }

  private void fetch(Load load, int redirectsLeft) {
    Url url = load.url;
    String address = Urls.withoutFragment(url);
    if (mayGoLive && Regex.finds("^#!?/", url.getHash())) {
      // That is a route of a page which is rendered in the browser.
      next.fill(load);
    } else if (Urls.isReadingPage(url)) {
      show(load, Browser.document());
    } else if (Urls.isFile(url)) {
      next.fill(load);
    } else {
      Download download = cache.get(address, true);
      // A frame takes a while to make, and that may as well be while the page is on its way.
      load.blankFrame(!Urls.isOwn(url));
      download.await(load.cleanup, () -> receive(load, download, redirectsLeft));
    }
  }

  private void receive(Load load, Download download, int redirectsLeft) {
    Url url = load.url;
    Document page = download.page;
    if (page == null) {
      // A refusal under CORS looks like a broken connection.
      if (download.problem.equals(Problem.OFFLINE) && !Urls.isOwn(url) && Browser.isOnline()) {
        next.fill(load);
      } else {
        load.receiver.fail(download.problem);
      }
      return;
    }

    String moved = Pages.redirect(new DomNode(page.getDocumentElement()));
    Url to =
        Browser.url(moved + (Regex.finds("#", moved) ? "" : url.getHash()), download.finalAddress);
    if (to == null || Urls.page(to.getHref()) == null || redirectsLeft == 0) {
      load.receiver.fail(Problem.FAILED);
      return;
    }
    load.url = to;
    if (moved.isEmpty()) {
      // Markup can hide a document's methods behind the names of its elements.
      if (!Browser.succeeds(() -> show(load, page))) {
        load.receiver.fail(Problem.FAILED);
      }
    } else if (Urls.isOwn(to) || origins.include(to)) {
      fetch(load, redirectsLeft - 1);
    } else {
      load.receiver.fail(Problem.FAILED);
    }
  }

  private void show(Load load, Document page) {
    Url url = load.url;
    if (!Urls.isOwn(url)) {
      // A form's fields hide its properties of the same name, which would mislead the rules.
      Dom.removeAll(page, "form");
    }
    Excerpt excerpt = Excerpt.of(new DomNode(page.getBody()), Urls.fragment(url), load.length);
    Element body = excerpt == null ? null : DomNode.unwrap(excerpt.body);
    boolean isShell = (body == null || Liveness.textLength(body) == 0) && Liveness.isShell(page);
    // Another site's scripts run only where there is nothing else to show.
    if (mayGoLive
        && (isShell
            || (body != null
                && (onlyChecks || (Urls.isOwn(url) && Liveness.isDrawnByScript(body)))))) {
      next.fill(load);
    } else if (excerpt == null) {
      load.receiver.fail(Problem.NO_ANCHOR);
    } else {
      ExcerptFrame.show(load, page, url, DomNode.unwrap(excerpt.body), excerpt.isCut);
    }
  }
}
