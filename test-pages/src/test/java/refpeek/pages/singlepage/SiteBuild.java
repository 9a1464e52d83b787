package refpeek.pages.singlepage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import refpeek.pages.support.Commands;
import refpeek.pages.support.Served;
import refpeek.pages.support.Site;

/** A site from sites/, built by its own generator, injected by the shipped jar, and served. */
final class SiteBuild implements AutoCloseable {
  final Site host = new Site();
  final Path output;

  SiteBuild(String name) {
    output = Path.of("target/sites", name).toAbsolutePath();
    host.mount("/", output);
  }

  /** Runs the generator, with the output folder as its last argument. */
  void generate(String... command) throws IOException, InterruptedException {
    assertThat(Path.of(command[0])).as("the generator, which bin/setup installs").isExecutable();
    ProcessBuilder generator = new ProcessBuilder(command);
    generator.command().add(output.toString());
    generator.environment().put("SITE_URL", host.url("/"));
    Commands.run(generator);
    Commands.run(new ProcessBuilder(Served.command("inject", output.toString())));
  }

  @Override
  public void close() {
    host.close();
  }
}
