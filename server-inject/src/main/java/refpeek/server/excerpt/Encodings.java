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

  /**
   * Encodings that browsers support and a small Java runtime may lack, depending on the platform.
   */
  private static final Pattern WEB_ENCODING =
      Pattern.compile(
          "(cs)?iso-?2022-?jp|(x-)?euc-jp|shift[-_]jis|(x-)?sjis|ms_kanji|ms932|windows-31j"
              + "|(x-)?gbk|gb_?2312(-80)?|gb18030|big5(-hkscs)?|iso[-_]?8859-?[368]");

  private interface Decoder {
    String decode(byte[] bytes);
  }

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
    Decoder sent = named(headerCharset);
    Decoder declared = sent == null ? declared(head) : sent;
    if (declared != null) {
      return declared.decode(bytes);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WESTERN);
    }
  }

  private static @Nullable Decoder declared(String head) {
    for (Element meta : Jsoup.parse(head).select("meta[charset],meta[http-equiv=content-type]")) {
      Decoder decoder =
          namedInPage(
              meta.hasAttr("charset")
                  ? meta.attr("charset")
                  : label(IN_CONTENT, meta.attr("content")));
      if (decoder != null) {
        return decoder;
      }
    }
    return namedInPage(label(IN_XML, head));
  }

  private static String label(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }

  /** A declaration that could be read as ASCII is not in UTF-16, whatever it says. */
  private static @Nullable Decoder namedInPage(String label) {
    Charset charset = inJava(label);
    return named(
        charset != null && charset.name().toUpperCase(Locale.ROOT).contains("UTF-")
            ? "utf-8"
            : label);
  }

  private static @Nullable Decoder named(String written) {
    String label = written.strip().toLowerCase(Locale.ROOT);
    EncodingTable table = EncodingTable.named(label);
    if (table != null) {
      return table::decode;
    }
    Charset charset = inJava(label);
    if (charset != null) {
      return bytes -> new String(bytes, charset);
    }
    if (WEB_ENCODING.matcher(label).matches()
        && ModuleLayer.boot().findModule("jdk.charsets").isEmpty()) {
      throw new UnsupportedOperationException(
          "the page is in "
              + label
              + ", which this Java cannot read without the module jdk.charsets; set JAVA_HOME to a"
              + " full JDK");
    }
    return null;
  }

  private static @Nullable Charset inJava(String label) {
    try {
      String name = Charset.forName(label.strip()).name();
      return Charset.forName(READ_AS.getOrDefault(name, name));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
