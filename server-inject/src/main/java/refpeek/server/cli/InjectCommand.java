package refpeek.server.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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

  @Option(
      names = "--prebuild",
      description = "Also write the excerpts that links lead to, so that a peek loads a few kB.")
  boolean prebuild;

  @Option(
      names = "--max-files",
      paramLabel = "N",
      description = "Write at most N files of excerpts, since hosts limit them. Default: 2000.")
  int mostFiles = 2000;

  @Option(
      names = "--own-tags-only",
      description =
          "Add no script: prebuild only for pages that load refpeek by a tag of their own.")
  boolean ownTagsOnly;

  @Override
  Report edit(Site site, Progress progress) throws IOException {
    if (ownTagsOnly && !prebuild) {
      throw new ParameterException(spec.commandLine(), "--own-tags-only needs --prebuild");
    }
    // The stamp on a tag has six digits for it.
    if (mostFiles < 1 || mostFiles > 999_999) {
      throw new ParameterException(
          spec.commandLine(), "--max-files must be from 1 to 999999, not " + mostFiles);
    }
    return Injection.inject(
        site,
        new Injection.Plan(set.settings(spec.commandLine()), prebuild, mostFiles, ownTagsOnly),
        dryRun,
        progress);
  }
}
