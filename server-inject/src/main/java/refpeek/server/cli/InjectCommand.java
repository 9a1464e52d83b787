package refpeek.server.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import refpeek.server.inject.Injection;
import refpeek.server.inject.Progress;
import refpeek.server.inject.Report;
import refpeek.server.site.Site;

@Command(
    name = "inject",
    description = {
      "Copy the script into DIR and add its tag to each page.",
      "Each run replaces the options of the run before."
    })
final class InjectCommand extends EditCommand {
  @Mixin SetOption set = new SetOption();

  @Override
  Report edit(Site site, Progress progress) throws IOException {
    return Injection.inject(site, set.settings(spec.commandLine()), dryRun, progress);
  }
}
