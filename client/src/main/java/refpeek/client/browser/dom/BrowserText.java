package refpeek.client.browser.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSRegExp;
import org.teavm.jso.core.JSString;
import refpeek.client.core.options.Syntax;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.text.TextTools;

/** Works on text with the browser's own regular expressions, URL parser and CSS parser. */
public class BrowserText implements TextTools, Syntax {
  public static final BrowserText TOOLS = new BrowserText();

  BrowserText() {}

  /** Joins two texts at once, where Java's + would copy them character by character. */
  public static String join(String first, String second) {
    return JSString.valueOf(first).concat(JSString.valueOf(second)).stringValue();
  }

  /** Cuts a piece out of a long text, where Java's substring would copy it. */
  public static String slice(String text, int start, int end) {
    return JSString.valueOf(text).slice(start, end).stringValue();
  }

  @Override
  public final boolean finds(String pattern, String text) {
    return new JSRegExp(pattern, "i").test(text);
  }

  @Override
  public final String replace(String pattern, String text, String by) {
    return JSString.valueOf(text)
        .replace(new JSRegExp(pattern, "gi"), JSString.valueOf(by))
        .stringValue();
  }

  @Override
  public final String percentDecode(String text) {
    return decodeLeniently(text);
  }

  @Override
  public final @Nullable Address resolve(String reference, String base) {
    return Address.ofPage(absolute(reference, base));
  }

  @Override
  public final boolean matches(String pattern, String text) {
    return new JSRegExp(pattern).test(text);
  }

  @Override
  public final boolean isSelector(String text) {
    return Browser.attempt(() -> Documents.head(Browser.page()).querySelector(text));
  }

  /** Unlike decodeURIComponent, this does not throw at a stray percent sign. */
  @JSBody(
      params = "text",
      script =
          "return new URLSearchParams('a=' + text.replace(/[+&]|%(?![\\da-f]{2})/gi, encodeURIComponent)).get('a')")
  private static native String decodeLeniently(String text);

  @JSBody(
      params = {"url", "base"},
      script = "try { return new URL(url, base).href } catch (e) { return '' }")
  private static native String absolute(String url, String base);
}
