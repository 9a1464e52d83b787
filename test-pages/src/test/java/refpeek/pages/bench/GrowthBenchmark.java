package refpeek.pages.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.RealSite;
import refpeek.pages.support.Served;

/** How {@code check} and {@code inject --prebuild} grow with a page's size, in a 256 MB heap. */
final class GrowthBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 5);

  /** In an entry, {i} is its number and {link} leads to another entry. */
  private enum Shape {
    PARAGRAPHS(2000, "", "<p id=a{i}>Entry {i}, see {link}.</p>"),
    HEADINGS(2000, "", "<h2 id=a{i}>Part {i}</h2><p>See {link}.</p>"),
    ITEMS(2000, "<ol>", "<li id=a{i}>Entry {i}, see {link}.</li>"),
    ROWS(2000, "<table><tr><th>A<th>B", "<tr id=a{i}><td>Entry {i}<td>{link}"),
    TERMS(2000, "<dl>", "<dt id=a{i}>Term {i}</dt><dd>See {link}</dd>"),
    LISTING(2000, "<pre>", "<span id=a{i}><a href=#a{i}>{i}</a> int x{i} = {link};</span>"),
    NESTING(490, "", "<div>");

    private final int entries;
    private final String start;
    private final String entry;

    Shape(int entries, String start, String entry) {
      this.entries = entries;
      this.start = start;
      this.entry = entry;
    }

    Path write(int times, Path folder) throws IOException {
      int count = entries * times;
      String content =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      entry
                          .replace("{i}", Integer.toString(i))
                          .replace("{link}", "<a href=#a" + (i * 7 + 1) % count + ">other</a>"))
              .collect(joining("\n"));
      Path site = Files.createDirectory(folder.resolve(name() + count));
      Files.writeString(
          site.resolve("big.html"), page("<h2 id=t>Target</h2>" + start + content + "End."));
      Files.writeString(site.resolve("index.html"), page("<p>See <a href=big.html#t>this</a>."));
      return site;
    }

    private static String page(String content) {
      return "<!doctype html><meta charset=utf-8><title>Page</title><main><h1>Page</h1>" + content;
    }
  }

  private record Cost(double check, double prebuild, double megabytes) {}

  @Test
  void measure(@TempDir Path folder) throws Exception {
    System.out.printf(
        "%n| Page | Entries | `check` | `--prebuild` | Output |%n|---|---|---|---|---|%n");
    for (Shape shape : Shape.values()) {
      Cost small = costOf(shape.write(1, folder));
      Cost large = costOf(shape.write(10, folder));
      System.out.printf(
          "| %s | %,d, %,d | %.1f, %.1f s | %.1f, %.1f s | %.2f, %.2f MB |%n",
          shape,
          shape.entries,
          10 * shape.entries,
          small.check(),
          large.check(),
          small.prebuild(),
          large.prebuild(),
          small.megabytes(),
          large.megabytes());
    }
    Cost haddock = costOf(copy(RealSite.HADDOCK.root(), folder.resolve("haddock")));
    System.out.printf(
        "| Haddock | | %.1f s | %.1f s | %.0f MB |%n",
        haddock.check(), haddock.prebuild(), haddock.megabytes());
  }

  private static Cost costOf(Path site) throws IOException, InterruptedException {
    Samples check = new Samples();
    Samples prebuild = new Samples();
    long bytes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      check.add(seconds("check", site.toString()));
      prebuild.add(seconds("inject", site.toString(), "--prebuild"));
      try (Stream<Path> files = Files.list(site.resolve("refpeek-excerpts"))) {
        bytes = files.mapToLong(file -> file.toFile().length()).sum();
      }
      seconds("remove", site.toString());
    }
    return new Cost(check.median(), prebuild.median(), bytes / 1e6);
  }

  private static double seconds(String... arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(Served.command(arguments))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    // The exit code does not tell a broken link from a page that failed.
    assertThat(process.errorReader().lines()).noneMatch(line -> line.startsWith("refpeek: "));
    process.waitFor();
    return (System.nanoTime() - start) / 1e9;
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return to;
  }
}
