package refpeek.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static refpeek.server.cli.Run.refpeek;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.server.site.Gzip;

class ExcerptTest {
  private static final String PAGE = "<h1>Title</h1><p id=x>Shown<p>Hidden";

  @TempDir Path site;

  private void write(String name, String html) throws IOException {
    Files.createDirectories(site.resolve(name).getParent());
    Files.writeString(site.resolve(name), html);
  }

  private static String stub(String address) {
    return "<meta http-equiv=refresh content='0;url=" + address + "'>";
  }

  @ParameterizedTest
  @CsvSource({
    "a b.html, a b.html#x",
    "a b.html, a%20b.html?q=1#%78",
    "C#/100%20.html, C#/100%20.html#x",
    "guide/index.html, guide/#x",
    "guide.html, guide#x"
  })
  void theFileIsNamedAsOnDiskOrAsInALink(String file, String link) throws IOException {
    write(file, PAGE);
    assertThat(refpeek("excerpt", site + "/" + link))
        .isEqualTo(new Run(0, "<p id=\"x\">Shown</p>\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, <meta charset=iso-8859-1>, “5 €”",
    "windows-1252, <meta charset=us-ascii>, “5 €”",
    "windows-1252, '', crème",
    "UTF-8, '', crème",
    "UTF-8, <meta charset=utf-16>, crème",
    "UTF-8, <meta charset=nonsense>, crème",
    "UTF-8, <!-- <meta charset=koi8-r> -->, crème",
    "UTF-8, '\ufeff<meta charset=koi8-r>', crème",
    "UTF-16LE, '\ufeff', crème",
    "KOI8-R, <?xml version=\"1.0\" encoding=\"koi8-r\"?>, глина",
    "windows-31j, <meta http-equiv=Content-Type content=\"text/html; charset=Shift_JIS\">, ①釉薬",
    "GBK, <meta charset=gb2312>, 窯"
  })
  void theEncodingIsTheOneABrowserWouldUse(String charset, String head, String text)
      throws IOException {
    Files.writeString(site.resolve("a.html"), head + "<p id=x>" + text, Charset.forName(charset));
    assertThat(refpeek("excerpt", site + "/a.html#x").out()).contains(">" + text + "<");
  }

  @Test
  void readsAPageThatIsOnlyThereGzipped(@TempDir Path manual) throws IOException {
    Files.write(
        manual.resolve("index.html.gz"), Gzip.compress("<p id=x>Packed".getBytes(UTF_8), 1));
    assertThat(Run.refpeek("excerpt", manual + "/index.html#x").out()).contains("Packed");
    assertThat(Run.refpeek("excerpt", manual + "#x").out()).contains("Packed");
  }

  @Test
  void theOutputIsUtf8InAnyLocale() throws IOException {
    write("a.html", "<p id=x>5 €");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    ProcessBuilder command =
        new ProcessBuilder(
            java, "-cp", classes, Main.class.getName(), "excerpt", site + "/a.html#x");
    command.environment().put("LC_ALL", "C");
    assertThat(command.start().getInputStream()).asString(UTF_8).contains("5 €");
  }

  @Test
  void xhtmlIsParsedAsXml() throws IOException {
    write(
        "a.xhtml",
        "<html xmlns='http://www.w3.org/1999/xhtml'><head><title/></head>"
            + "<body><a id='x'/><p>Shown</p><p>Hidden</p></body></html>");
    assertThat(refpeek("excerpt", site + "/a.xhtml#x").out()).isEqualTo("<p>Shown</p>\n");
  }

  @Test
  void aStubMayLeadFromTheSitesRoot() throws IOException {
    write("new/index.html", PAGE);
    write("old/index.html", stub("/new/"));
    assertThat(refpeek("excerpt", site + "/old/#x").out()).contains("Shown");
  }

  @Test
  void aCutIsToldAndCanBeLifted() throws IOException {
    write("a.html", "<h1 id=x>Long</h1>" + "<p>Ten chars.".repeat(1000) + "<p>Last");
    Run cut = refpeek("excerpt", site + "/a.html#x");
    assertThat(cut.out()).doesNotContain("Last");
    assertThat(cut.err()).contains("--whole");
    assertThat(refpeek("excerpt", "--whole", site + "/a.html#x").out()).contains("Last");
  }

  @ParameterizedTest
  @CsvSource({
    "a.html#y%20z, a.html: has no anchor 'y z'",
    "b.html#x, b.html: no such file",
    "#x, is a folder with no index.html",
    "a.pdf, a.pdf: is not an HTML page",
    "loop.html, loop.html: redirects more than 10 times",
    "away.html, away.html: leads to another site: https://example.org/",
    "a%00.html, not a possible file name"
  })
  void aFailureNamesItsCause(String link, String message) throws IOException {
    write("a.html", PAGE);
    write("a.pdf", "%PDF");
    write("loop.html", stub("loop.html"));
    write("away.html", stub("https://example.org/"));
    Run run = refpeek("excerpt", site + "/" + link);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("refpeek: ").contains(message);
  }
}
