package refpeek.client.browser.dom;

import org.teavm.jso.dom.html.HTMLElement;

/**
 * A frame inherits the reading page's content security policy, so what is copied into it from
 * another page needs the reading page's nonce in place of its own.
 */
public final class Nonces {
  private Nonces() {}

  /** Returns the nonce of the reading page's style sheets, or "". */
  public static String ofSheets() {
    return of("link[nonce][rel*=stylesheet],style[nonce]");
  }

  /** Returns the nonce of the reading page's scripts, or "". */
  public static String ofScripts() {
    return of("script[nonce]");
  }

  public static void set(HTMLElement copy, String nonce) {
    if (!nonce.isEmpty()) {
      copy.setAttribute("nonce", nonce);
    }
  }

  private static String of(String selector) {
    // Browsers empty the attribute, and keep the value in this property.
    // A page with such a policy has a nonce in its head, and searching all of it is slow.
    return Documents.head(Browser.page()).querySelector("[nonce]") == null
        ? ""
        : JsValue.of(Browser.page().querySelector(selector)).text("nonce");
  }
}
