package refpeek.server.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A finished run of the command line. */
record Run(int exitCode, String out, String err) {
  static Run refpeek(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }
}
