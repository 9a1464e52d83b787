package refpeek.server.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.server.site.Gzip;

/** A page reads the same whether or not it is gzipped. */
final class PackedPagesTest {
  @TempDir Path folder;

  @Test
  void anUndeclaredEncodingIsWindows1252() throws Exception {
    assertContent("html", "<p id=x>café", "windows-1252", "<p id=\"x\">café</p>");
  }

  @Test
  void shiftJisHasWhatBrowsersAddToIt() throws Exception {
    assertContent("html", "<meta charset=shift_jis><p id=x>①", "windows-31j", "<p id=\"x\">①</p>");
  }

  @Test
  void xhtmlIsXml() throws Exception {
    assertContent(
        "xhtml",
        "<html><head><title/></head><body><p id='x'>a</p></body></html>",
        "UTF-8",
        "<p id=\"x\">a</p>");
  }

  private void assertContent(String extension, String page, String charset, String content)
      throws Exception {
    byte[] bytes = page.getBytes(Charset.forName(charset));
    Files.write(folder.resolve("plain." + extension), bytes);
    Files.write(folder.resolve("packed." + extension + ".gz"), Gzip.compress(bytes, 1));
    try (Api api = new Api(folder)) {
      assertThat(api.embed(api.url("/plain." + extension + "#x"), "").content()).isEqualTo(content);
      assertThat(api.embed(api.url("/packed." + extension + "#x"), "").content())
          .isEqualTo(content);
    }
  }
}
