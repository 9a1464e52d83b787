package refpeek.server.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import refpeek.server.inject.Injection;
import refpeek.server.inject.Progress;
import refpeek.server.inject.Report;
import refpeek.server.site.Site;

@Command(name = "remove", description = "Undo inject, byte for byte.")
final class RemoveCommand extends EditCommand {
  @Override
  Report edit(Site site, Progress progress) throws IOException {
    return Injection.remove(site, dryRun, progress);
  }
}
