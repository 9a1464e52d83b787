package refpeek.client.dom;

import org.teavm.jso.JSBody;

/** The browser's regular expressions; Java's would cost the script 35 kB. All ignore case. */
public final class Regex {
  private Regex() {}

  @JSBody(
      params = {"pattern", "text"},
      script = "return new RegExp(pattern, 'i').test(text)")
  public static native boolean finds(String pattern, String text);

  @JSBody(
      params = {"pattern", "text"},
      script = "return new RegExp(pattern).test(text)")
  public static native boolean findsExactCase(String pattern, String text);

  @JSBody(
      params = {"pattern", "text", "by"},
      script = "return text.replace(new RegExp(pattern, 'gi'), by)")
  public static native String replace(String pattern, String text, String by);

  @JSBody(
      params = {"pattern", "text"},
      script = "return text.match(new RegExp(pattern, 'gi')) || []")
  public static native Texts all(String pattern, String text);
}
