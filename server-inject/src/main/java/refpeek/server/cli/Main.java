package refpeek.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import refpeek.server.site.Causes;
import refpeek.server.tag.ClientScript;

/** The refpeek command. */
@Command(
    name = "refpeek",
    description = "Link previews for documentation sites.",
    subcommands = {
      ServeCommand.class,
      InjectCommand.class,
      RemoveCommand.class,
      CheckCommand.class,
      ExcerptCommand.class
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    CommandLine refpeek = new CommandLine(new Main());
    // Picocli would set the default on first use, and for every subcommand at once.
    refpeek.setOut(refpeek.getOut());
    // An excerpt is data, so its encoding must not depend on the locale.
    requireNonNull(refpeek.getSubcommands().get("excerpt"))
        .setOut(new PrintWriter(System.out, true, UTF_8));
    return refpeek
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, args) -> reportMistake(mistake))
        .setExecutionExceptionHandler(Main::reportFailure);
  }

  private static int reportMistake(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("refpeek: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int reportFailure(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (!(failure instanceof IOException)) {
      throw failure;
    }
    String file = failure instanceof FileSystemException ofFile ? ofFile.getFile() + ": " : "";
    command.getErr().println("refpeek: " + file + Causes.of(failure));
    return CommandLine.ExitCode.SOFTWARE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {"refpeek " + ClientScript.version()};
    }
  }
}
