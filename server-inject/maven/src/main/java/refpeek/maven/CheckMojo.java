package refpeek.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails the build if a link's page or anchor is missing, or its peek would be empty. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class CheckMojo extends SiteMojo {
  /** An earlier output of {@code refpeek check --json}, whose problems are ignored. */
  @Parameter(property = "refpeek.baseline")
  @Nullable File baseline;

  /** Globs. A problem is ignored if its page or its link matches one. */
  @Parameter(property = "refpeek.ignores")
  List<String> ignores = List.of();

  /** Also reports the pages that do not load refpeek. */
  @Parameter(property = "refpeek.requireScript", defaultValue = "false")
  boolean requireScript;

  @Override
  List<String> command() {
    List<String> command = new ArrayList<>(List.of("check"));
    if (baseline != null) {
      command.add("--baseline=" + baseline);
    }
    ignores.forEach(glob -> command.add("--ignore=" + glob));
    if (requireScript) {
      command.add("--require-script");
    }
    return command;
  }
}
