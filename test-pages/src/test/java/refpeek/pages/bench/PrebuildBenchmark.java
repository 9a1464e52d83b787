package refpeek.pages.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.RealSite;
import refpeek.pages.support.Snapshot;
import refpeek.server.site.Gzip;

/** What a prebuild costs after an edit, and what its limit on files costs a peek. */
final class PrebuildBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 5);

  /** Adds a word before the first place where the page has these words. */
  private record Edit(RealSite site, String page, String words) {
    void apply(Path root) throws IOException {
      String text = Files.readString(root.resolve(page), ISO_8859_1);
      assertThat(text).contains(words);
      Files.writeString(root.resolve(page), text.replaceFirst(words, "New: $0"), ISO_8859_1);
    }
  }

  private static final List<Edit> EDITS =
      List.of(
          new Edit(RealSite.PYTHON, "library/functions.html", "Return the absolute value"),
          new Edit(RealSite.POSTFIX, "BASIC_CONFIGURATION_README.html", "Postfix has several"),
          new Edit(RealSite.POSTFIX, "postconf.5.html", "The recipient of"));

  @Test
  void afterAnEdit(@TempDir Path folder) throws Exception {
    System.out.printf(
        "%n| Site | Edited page | First run | After the edit | Files changed |%n"
            + "|---|---|--:|--:|--:|%n");
    for (Edit edit : EDITS) {
      Samples first = new Samples();
      Samples later = new Samples();
      String changed = "";
      for (int round = 0; round < ROUNDS; round++) {
        Path site = edit.site().copyTo(Files.createTempDirectory(folder, "site"));
        first.add(Jar.seconds("inject", site.toString(), "--prebuild"));
        Snapshot before = Snapshot.of(site);
        edit.apply(site);
        later.add(Jar.seconds("inject", site.toString(), "--prebuild"));
        changed =
            "%d of %,d"
                .formatted(Snapshot.of(site).changedSince(before).size(), before.hashes().size());
      }
      System.out.printf(
          "| %s | `%s` | %.1f s | %.1f s (%.0f %%) | %s |%n",
          edit.site(),
          edit.page(),
          first.median(),
          later.median(),
          100 * later.median() / first.median(),
          changed);
    }
  }

  @Test
  void withFewerFiles(@TempDir Path folder) throws Exception {
    System.out.printf(
        "%n| `--max-files` | Excerpts | Size | Median peek | 95th percentile |%n"
            + "|--:|--:|--:|--:|--:|%n");
    Path site = RealSite.PYTHON.copyTo(folder);
    for (int maxFiles : List.of(500, 2_000, 10_000)) {
      Jar.seconds("inject", site.toString(), "--prebuild", "--max-files=" + maxFiles);
      Samples peekBytes = new Samples();
      long excerpts = 0;
      long bytes = 0;
      try (Stream<Path> files = Files.list(site.resolve("refpeek-excerpts"))) {
        for (Path file : files.toList()) {
          byte[] content = Files.readAllBytes(file);
          int gzipped = Gzip.compress(content, 6).length;
          long held = new String(content, ISO_8859_1).lines().filter(this::isExcerpt).count();
          for (int i = 0; i < held; i++) {
            peekBytes.add(gzipped);
          }
          excerpts += held;
          bytes += content.length;
        }
      }
      System.out.printf(
          "| %,d | %,d | %.0f MB | %.1f kB | %.1f kB |%n",
          maxFiles,
          excerpts,
          bytes / 1e6,
          peekBytes.median() / 1e3,
          peekBytes.percentile(95) / 1e3);
    }
  }

  private boolean isExcerpt(String line) {
    return line.contains(",\"html\":\"");
  }
}
