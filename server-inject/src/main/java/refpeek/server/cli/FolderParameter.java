package refpeek.server.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The required DIR of inject, remove and check. */
final class FolderParameter {
  @Parameters(
      paramLabel = "DIR",
      converter = FolderName.class,
      description = "The folder of the built site.")
  Path path = Path.of("");
}
