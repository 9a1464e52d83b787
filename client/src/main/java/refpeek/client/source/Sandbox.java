package refpeek.client.source;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;

/**
 * Confines another site's frame: no forms, no leaving unasked, and no cookies where that can be.
 */
final class Sandbox {
  private Sandbox() {}

  /** Puts the frame into the window, and has it load the live page. */
  static void mountPage(Load load, Element frame) {
    boolean isForeign = !Urls.isOwn(load.url);
    if (isForeign) {
      // A blank frame of our origin shares the reader's clicks and keys, and the page that then
      // arrives in it would inherit them as leave to navigate. This one has no origin.
      frame.setAttribute("sandbox", "");
      load.receiver.mount(frame);
      confine(frame, true);
    }
    // A frame's first address adds no history entry.
    frame.setAttribute("src", load.url.getHref());
    if (!isForeign) {
      load.receiver.mount(frame);
    }
  }

  /**
   * In a sandbox without scripts, WebKit calls none of our listeners either. There, {@link
   * #forbidScripts} does that part of the job.
   */
  static void confineExcerpt(Element frame) {
    confine(frame, Browser.isWebKit());
  }

  /** Must come before any of another site's markup is written into the document. */
  static void forbidScripts(Document document) {
    if (Browser.isWebKit()) {
      Element policy = document.createElement("meta");
      policy.setAttribute("http-equiv", "Content-Security-Policy");
      policy.setAttribute("content", "script-src 'none';frame-src 'none';object-src 'none'");
      document.getHead().appendChild(policy);
    }
  }

  /**
   * For browsers that lack {@code credentialless}. They keep cookies from other domains unasked, so
   * only a file on our own domain is made to depend on CORS. Must come before the copy's address.
   */
  static void withholdCookies(Element original, Element copy) {
    Url file =
        Browser.url(
            original.attribute("href") + original.attribute("src"),
            copy.getOwnerDocument().getBaseUrl());
    if (file != null && Urls.sharesDomain(file)) {
      copy.setAttribute("crossorigin", "");
    }
  }

  private static void confine(Element frame, boolean allowsScripts) {
    frame.setAttribute(
        "sandbox",
        "allow-same-origin allow-popups allow-popups-to-escape-sandbox allow-top-navigation-by-user-activation"
            + (allowsScripts ? " allow-scripts" : ""));
    frame.setAttribute("credentialless", "");
  }
}
