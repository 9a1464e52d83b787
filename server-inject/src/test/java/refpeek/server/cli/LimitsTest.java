package refpeek.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static refpeek.server.cli.Run.refpeek;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Pages, heaps and locales that are out of the ordinary, and runs that meet or are killed. */
final class LimitsTest {
  private Path root = Path.of("");
  private Folder site = new Folder(root);

  @BeforeEach
  void writeSite(@TempDir Path folder) throws IOException {
    root = folder;
    site = new Folder(folder);
    site.links("index.html", "page.html");
    site.write("page.html", "<title>Page</title><p>Text.");
  }

  @Test
  void nestingIsLimitedTo5000Levels() throws IOException {
    // With html and body.
    site.write("page.html", "<div>".repeat(4998) + "Text.");
    assertThat(refpeek("excerpt", root.resolve("page.html")).exitCode()).isZero();

    site.write("page.html", "<div>".repeat(4999) + "Text.");
    for (Run run :
        List.of(
            refpeek("excerpt", root.resolve("page.html")),
            refpeek("check", root),
            refpeek("inject", root, "--prebuild"))) {
      assertThat(run.exitCode()).isOne();
      assertThat(run.err()).hasLineCount(1).contains("page.html: has elements nested more than");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullHeapGivesOneLineThatNamesTheFile() throws Exception {
    site.write("page.html", "<title>Page</title>" + "<p>a</p>".repeat(500_000));

    for (String command : List.of("excerpt page.html", "check .", "inject . --prebuild")) {
      Run run = inCLocale(command);
      assertThat(run.exitCode()).isOne();
      assertThat(run.err()).hasLineCount(1).contains("page.html: too large for Java's heap");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void excerptsThatOutgrowTheHeapArePrebuilt() throws Exception {
    // Each excerpt repeats the style, which does not compress.
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    String style = "<style>/*" + Base64.getEncoder().encodeToString(noise) + "*/</style>";
    site.write(
        "page.html", style + repeat("<p id=a%1$d>Text.<p>See <a href=#a%1$d>this</a>.", 500));
    assertThat(inCLocale("inject . --prebuild").exitCode()).isZero();
    try (Stream<Path> files = Files.list(root.resolve("refpeek-excerpts"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isGreaterThan(60_000_000);
    }
  }

  @Test
  void aPageWhoseEveryExcerptIsAllOfItIsPrebuiltInPart() throws IOException {
    String drawing = "<p><svg>" + repeat("<text id=a%1$d>Node %1$d</text>", 2000) + "</svg>";
    site.write("page.html", drawing + repeat("<p>See <a href=#a%1$d>this</a>.", 2000));
    Run run = refpeek("inject", root, "--prebuild");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).hasLineCount(1).contains("page.html: partly prebuilt");
    try (Stream<Path> files = Files.list(root.resolve("refpeek-excerpts"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum())
          .isLessThan(150 * Files.size(root.resolve("page.html")));
    }
  }

  private static String repeat(String entry, int count) {
    return IntStream.range(0, count).mapToObj(entry::formatted).collect(joining());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void inTheCLocaleAnAccentedNameStopsWhatWouldMisreadIt() throws Exception {
    Files.writeString(Path.of(URI.create(root.toUri() + "caf%C3%A9.html")), "<title>a</title>");

    for (String command : List.of("check .", "inject . --prebuild")) {
      assertThat(inCLocale(command).err()).contains("café.html: ", "set LC_ALL=C.UTF-8");
    }
    assertThat(inCLocale("inject . --set \"selector=.$(printf '\\303\\251')\"").err())
        .contains("an argument is not ASCII", "set LC_ALL=C.UTF-8");
    assertThat(root.resolve("refpeek.js")).doesNotExist();
    assertThat(inCLocale("inject . --dry-run").out()).contains("café.html");
  }

  @Test
  void aSecondRunIsRefused() throws IOException {
    try (FileChannel first = FileChannel.open(root.resolve(".refpeek.lock"), CREATE, WRITE)) {
      first.lock();
      for (String command : List.of("inject", "remove")) {
        Run second = refpeek(command, root);
        assertThat(second.exitCode()).isOne();
        assertThat(second.err()).contains("another inject or remove is at work");
      }
      assertThat(root.resolve("refpeek.js")).doesNotExist();
    }
  }

  @Test
  void whatAKilledPrebuildLeavesBlocksNothingAndIsRemoved() throws IOException {
    Map<String, String> before = site.snapshot();
    refpeek("inject", root);
    site.write(".refpeek.lock", "");
    site.write("refpeek-excerpts/.refpeek-0123456789abcdef.tmp", "half");

    assertThat(refpeek("remove", root).exitCode()).isZero();
    assertThat(site.snapshot()).isEqualTo(before);
  }

  /** Runs with a small heap. The shell writes the bytes that this JVM's own locale may not have. */
  private Run inCLocale(String arguments) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            "sh",
            "-c",
            "exec \"$0\" -Xmx48m " + Main.class.getName() + " " + arguments,
            Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.directory(root.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
