package refpeek.pages.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import refpeek.pages.support.Served;

/** Runs the shipped jar's commands as bin/refpeek and the Sphinx extension do. */
final class Jar {
  private Jar() {}

  static Process start(String... arguments) throws IOException {
    List<String> command = Served.command(arguments);
    command.add(1, "-XX:TieredStopAtLevel=1");
    return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** Times a command, with Java's start-up. */
  static double seconds(String... arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(arguments);
    // The exit code does not distinguish a broken link from a page that failed.
    assertThat(process.errorReader().lines()).noneMatch(line -> line.startsWith("refpeek: "));
    process.waitFor();
    return (System.nanoTime() - start) / 1e9;
  }
}
