package refpeek.pages.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.RealSite;
import refpeek.pages.support.Served;

/**
 * How {@code check}, {@code --prebuild} and the Embed API grow with a page's size, in a 256 MB
 * heap.
 */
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
        "%n| Page | Entries | `check` | `--prebuild` | Output | `nwords` | `nparagraphs` |%n"
            + "|---|---|---|---|---|---|---|%n");
    for (Shape shape : Shape.values()) {
      Path smallSite = shape.write(1, folder);
      Path largeSite = shape.write(10, folder);
      Cost small = costOf(smallSite);
      Cost large = costOf(largeSite);
      System.out.printf(
          "| %s | %,d, %,d | %.1f, %.1f s | %.1f, %.1f s | %.2f, %.2f MB | %s | %s |%n",
          shape,
          shape.entries,
          10 * shape.entries,
          small.check(),
          large.check(),
          small.prebuild(),
          large.prebuild(),
          small.megabytes(),
          large.megabytes(),
          embedTimes("nwords", smallSite, largeSite),
          embedTimes("nparagraphs", smallSite, largeSite));
    }
    Cost haddock = costOf(RealSite.HADDOCK.copyTo(folder.resolve("haddock")));
    System.out.printf(
        "| Haddock | | %.1f s | %.1f s | %.0f MB | | |%n",
        haddock.check(), haddock.prebuild(), haddock.megabytes());
    System.out.printf(
        "%nA listing of 200,000 lines is refused after %.1f s.%n",
        secondsToRefuse(Shape.LISTING.write(100, folder)));
  }

  /** Such a page nearly fills the heap, which is slower than one that is far too large. */
  private static double secondsToRefuse(Path site) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = Jar.start("inject", site.toString(), "--prebuild");
    assertThat(process.errorReader().lines()).anyMatch(line -> line.contains("too large"));
    process.waitFor();
    return (System.nanoTime() - start) / 1e9;
  }

  private static Cost costOf(Path site) throws IOException, InterruptedException {
    Samples check = new Samples();
    Samples prebuild = new Samples();
    long bytes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      check.add(Jar.seconds("check", site.toString()));
      prebuild.add(Jar.seconds("inject", site.toString(), "--prebuild"));
      try (Stream<Path> files = Files.list(site.resolve("refpeek-excerpts"))) {
        bytes = files.mapToLong(file -> file.toFile().length()).sum();
      }
      Jar.seconds("remove", site.toString());
    }
    return new Cost(check.median(), prebuild.median(), bytes / 1e6);
  }

  private static String embedTimes(String limit, Path small, Path large)
      throws IOException, InterruptedException {
    return "%.1f, %.1f s".formatted(embedSeconds(limit, small), embedSeconds(limit, large));
  }

  /** Times a new server's first answer: the whole page, cut after one word or paragraph. */
  private static double embedSeconds(String limit, Path site)
      throws IOException, InterruptedException {
    Samples seconds = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      try (Served server = new Served(site.toString())) {
        URI question =
            URI.create(
                server.url("/_/api/v3/embed/?" + limit + "=1&url=" + server.url("/big.html")));
        HttpClient client = HttpClient.newHttpClient();
        long start = System.nanoTime();
        HttpResponse<String> answer =
            client.send(HttpRequest.newBuilder(question).build(), BodyHandlers.ofString());
        seconds.add((System.nanoTime() - start) / 1e9);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
      }
    }
    return seconds.median();
  }
}
