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
        Main.run(
            Arrays.stream(args).map(String::valueOf).toList(),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Run(exitCode, out.toString(), err.toString());
  }
}
