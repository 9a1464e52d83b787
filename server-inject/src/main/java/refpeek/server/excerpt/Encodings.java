package refpeek.server.excerpt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Turns a page's bytes into text, by the WHATWG's rules where they differ from Java's. */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Browsers read each of these encodings as another, mostly a larger one. */
  private static final Map<String, String> READ_AS =
      Map.ofEntries(
          Map.entry("US-ASCII", "windows-1252"),
          Map.entry("ISO-8859-1", "windows-1252"),
          Map.entry("UTF-16", "UTF-16LE"),
          Map.entry("ISO-8859-9", "windows-1254"),
          Map.entry("TIS-620", "x-windows-874"),
          Map.entry("x-iso-8859-11", "x-windows-874"),
          Map.entry("GB2312", "GB18030"),
          Map.entry("GBK", "GB18030"),
          Map.entry("Big5", "Big5-HKSCS"),
          Map.entry("Shift_JIS", "windows-31j"),
          Map.entry("EUC-KR", "x-windows-949"));

  /** Pages should declare within 1024 bytes, but browsers also heed a later tag in the head. */
  private static final int HEAD_LENGTH = 16 * 1024;

  private static final Pattern IN_CONTENT =
      Pattern.compile("(?i)charset\\s*=\\s*['\"]?([^\\s;'\"]+)");
  private static final Pattern IN_XML =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*['\"]([^'\"]+)");

  private Encodings() {}

  /** A byte order mark wins over the header's charset, and that over the page's own. */
  static String decode(byte[] bytes, String headerCharset) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_LENGTH), ISO_8859_1);
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return new String(bytes, 3, bytes.length - 3, UTF_8);
    }
    if (head.startsWith("\u00fe\u00ff") || head.startsWith("\u00ff\u00fe")) {
      return new String(bytes, UTF_16);
    }
    Charset sent = named(headerCharset);
    Charset declared = sent == null ? declared(head) : sent;
    if (declared != null) {
      return new String(bytes, declared);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WESTERN);
    }
  }

  private static @Nullable Charset declared(String head) {
    for (Element meta : Jsoup.parse(head).select("meta[charset],meta[http-equiv=content-type]")) {
      Charset charset =
          namedInPage(
              meta.hasAttr("charset")
                  ? meta.attr("charset")
                  : label(IN_CONTENT, meta.attr("content")));
      if (charset != null) {
        return charset;
      }
    }
    return namedInPage(label(IN_XML, head));
  }

  private static String label(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }

  /** A declaration that could be read as ASCII is not in UTF-16, whatever it says. */
  private static @Nullable Charset namedInPage(String label) {
    Charset charset = named(label);
    return charset != null && charset.name().toUpperCase(Locale.ROOT).contains("UTF-")
        ? UTF_8
        : charset;
  }

  private static @Nullable Charset named(String label) {
    try {
      String name = Charset.forName(label.strip()).name();
      return Charset.forName(READ_AS.getOrDefault(name, name));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
