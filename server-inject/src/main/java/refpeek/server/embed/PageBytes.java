package refpeek.server.embed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import refpeek.server.excerpt.ParsedPage;

/** Parses a page that is no plain file. */
final class PageBytes {
  private static final int HEAD_LENGTH = 8192;

  private PageBytes() {}

  /** A byte order mark wins over the header's charset, and that over the page's own. */
  static ParsedPage parse(byte[] bytes, @Nullable String headerCharset) throws IOException {
    var head = new ByteArrayInputStream(bytes, 0, HEAD_LENGTH);
    Charset charset = Jsoup.parse(head, known(headerCharset), "").charset();
    boolean isWestern = charset.equals(ISO_8859_1) || charset.equals(US_ASCII);
    String html = new String(bytes, isWestern ? Charset.forName("windows-1252") : charset);
    return ParsedPage.parse(html.startsWith("\ufeff") ? html.substring(1) : html);
  }

  private static @Nullable String known(@Nullable String charset) {
    try {
      return charset == null ? null : Charset.forName(charset).name();
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
