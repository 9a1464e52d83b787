package refpeek.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static refpeek.server.cli.Run.refpeek;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.server.site.Gzip;

class InjectTest {
  private static final String PAGE = "<html><head><title>t</title></head><body>text</body></html>";

  private Path site;
  private Path outside;
  private Path index;

  @BeforeEach
  void writeSite(@TempDir Path temporary) throws IOException {
    site = temporary.resolve("site");
    outside = Files.createDirectory(temporary.resolve("outside"));
    index = write("index.html", PAGE);
    write("a/b/DEEP.HTM", PAGE);
    write("style.css", "p {}");
  }

  @Test
  void removeUndoesInject() throws IOException {
    Files.writeString(Path.of(URI.create(site.toUri() + "caf%E9.html")), PAGE);
    Map<String, String> original = snapshot();

    Run run = refpeek("inject", site);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).startsWith("3 pages injected").hasLineCount(1);
    assertThat(run.err()).isEmpty();
    assertThat(site.resolve("a/b/DEEP.HTM")).content().contains("src=\"../../refpeek.js?v=");
    assertThat(site.resolve("refpeek.js")).content().startsWith("/*! refpeek");

    assertThat(refpeek("remove", site).out()).startsWith("3 pages restored");
    assertThat(snapshot()).isEqualTo(original);
  }

  @Test
  void theSameCommandAgainWritesNothing() throws IOException {
    refpeek("inject", site, "--set", "offset-x=1");
    Files.setLastModifiedTime(index, FileTime.fromMillis(0));
    assertThat(refpeek("inject", site, "--set", "offsetX=1").out()).startsWith("2 pages unchanged");
    assertThat(Files.getLastModifiedTime(index).toMillis()).isZero();
  }

  @Test
  void eachRunReplacesTheOptions() {
    refpeek("inject", site, "--set", "offset-x=1");
    assertThat(refpeek("inject", site, "--set", "offset-y=2").out()).startsWith("2 pages updated");
    assertThat(index).content().containsOnlyOnce("<script").contains("-y=").doesNotContain("-x=");
    refpeek("inject", site);
    assertThat(index).content().containsOnlyOnce("<script").doesNotContain("data-");
  }

  @Test
  void upgradesWhatTheFirstReleaseStored() throws IOException {
    write("refpeek.js", "old()\n// Added by refpeek inject; refpeek remove deletes it.\n");
    write("index.html", "<script defer src=\"refpeek.js?v=0123456789ab-injected\"></script>");
    refpeek("inject", site);
    assertThat(index).content().containsOnlyOnce("refpeek.js").doesNotContain("0123456789ab");
    assertThat(site.resolve("refpeek.js")).content().startsWith("/*! refpeek");
  }

  @Test
  void aDryRunOrABadOptionChangesNothing() throws IOException {
    Map<String, String> original = snapshot();
    assertThat(refpeek("inject", site, "--dry-run").out()).contains("index.html", "Dry run");
    Run bad = refpeek("inject", site, "--set", "previewWidth=0");
    assertThat(bad.exitCode()).isEqualTo(2);
    assertThat(bad.err()).contains("previewWidth must be");
    assertThat(snapshot()).isEqualTo(original);
  }

  @Test
  void keepsPermissionsAndOtherHardLinks() throws IOException {
    Files.setPosixFilePermissions(index, PosixFilePermissions.fromString("r--r-----"));
    Path hardLink = Files.createLink(outside.resolve("same.html"), index);
    refpeek("inject", site);
    assertThat(index).content().contains("<script");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(index)))
        .isEqualTo("r--r-----");
    assertThat(hardLink).hasContent(PAGE);
  }

  @Test
  void neverWritesThroughASymbolicLink() throws IOException {
    Path target = Files.writeString(outside.resolve("page.html"), PAGE);
    Files.createSymbolicLink(site.resolve("link.html"), target);
    Files.createSymbolicLink(site.resolve("folder"), outside);
    Files.createSymbolicLink(site.resolve("refpeek.js"), outside.resolve("absent.js"));
    assertThat(refpeek("inject", site).err()).contains("link.html: skipped", "folder: skipped");
    assertThat(target).hasContent(PAGE);
    assertThat(site.resolve("link.html")).isSymbolicLink();
    assertThat(outside.resolve("absent.js")).doesNotExist();
  }

  @Test
  void leavesTheSitesOwnScriptTagAndHiddenFilesAlone() throws IOException {
    write("refpeek.js", "mine()");
    Path own = write("own.html", "<script src=refpeek.js></script>");
    Path hidden = write(".git/page.html", PAGE);
    Map<String, String> original = snapshot();
    assertThat(refpeek("inject", site).out()).contains("1 page already loading refpeek");
    assertThat(index).content().contains("\"refpeek-injected.js?");
    assertThat(own).hasContent("<script src=refpeek.js></script>");
    assertThat(hidden).hasContent(PAGE);
    refpeek("remove", site);
    assertThat(snapshot()).isEqualTo(original);
  }

  @Test
  void refreshesAGzipTwinAndRestoresIt() throws IOException {
    Path twin =
        Files.write(site.resolve("index.html.gz"), Gzip.compress(Files.readAllBytes(index), 9));
    Map<String, String> original = snapshot();
    assertThat(refpeek("inject", site).err()).isEmpty();
    assertThat(Gzip.read(twin, 9999)).isEqualTo(Files.readAllBytes(index));
    refpeek("remove", site);
    assertThat(snapshot()).isEqualTo(original);
  }

  @Test
  void reportsTwinsThatItCouldNotRestore() throws IOException {
    byte[] stored = Gzip.compress(Files.readAllBytes(index), 0);
    Path twin = Files.write(site.resolve("index.html.gz"), stored);
    write("index.html.br", "brotli");
    assertThat(refpeek("inject", site).err())
        .contains("index.html.gz: does", "index.html.br: does");
    assertThat(twin).hasBinaryContent(stored);
  }

  @Test
  void namesEachFailureAndDoesTheRest() throws IOException {
    write("binary.html", "\1\0\0");
    write("open.html", "<!-- never closed");
    Map<String, String> original = snapshot();
    Run run = refpeek("inject", site);
    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("binary.html: holds binary data", "open.html: has no place");
    assertThat(run.out()).startsWith("2 pages injected, 2 errors");
    assertThat(refpeek("remove", site).exitCode()).isZero();
    assertThat(snapshot()).isEqualTo(original);
  }

  @Test
  void clearsUpAfterAKilledRun() throws IOException {
    Path leftover = write("a/.refpeek-0123456789abcdef.tmp", "<html");
    refpeek("remove", site);
    assertThat(leftover).doesNotExist();
  }

  @Test
  void saysWhatIsWrongWithTheFolder() {
    assertThat(refpeek("inject", site.resolve("absent")).err()).contains("absent: no such folder");
    assertThat(refpeek("remove", index).err()).contains("index.html: not a folder");
    assertThat(refpeek("inject", "", "--dry-run").err()).contains("DIR is empty");
    assertThat(refpeek("inject", outside).err()).contains("no pages");
    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void progressWipesItsLine() {
    StringWriter terminal = new StringWriter();
    try (ProgressLine progress = new ProgressLine(new PrintWriter(terminal), true)) {
      progress.update(1, 2);
    }
    assertThat(terminal).hasToString("\r1 of 2 pages\r            \r");
  }

  private Path write(String name, String content) throws IOException {
    Path file = site.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  private Map<String, String> snapshot() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(site)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file.toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}
