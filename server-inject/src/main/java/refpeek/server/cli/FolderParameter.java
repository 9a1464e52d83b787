package refpeek.server.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The DIR that inject, remove and check cannot do without. */
final class FolderParameter {
  @Parameters(
      paramLabel = "DIR",
      converter = FolderName.class,
      description = "The folder of the built site.")
  Path path = Path.of("");
}
