package refpeek.server.cli;

import java.io.Console;
import java.io.PrintWriter;
import refpeek.server.inject.Progress;

/** A line that counts pages on a terminal and is gone when the run ends. */
final class ProgressLine implements Progress, AutoCloseable {
  private final PrintWriter terminal;
  private final boolean isShown;
  private long percent = -1;
  private String line = "";

  ProgressLine(PrintWriter terminal, boolean isShown) {
    this.terminal = terminal;
    this.isShown = isShown;
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is called where it exists.
  static boolean isTerminal() {
    Console console = System.console();
    try {
      // Java 22 to 24 return a console even in a pipe, so ask isTerminal too.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  @Override
  public synchronized void update(int done, int total) {
    if (isShown && 100L * done / total > percent) {
      percent = 100L * done / total;
      line = done + " of " + total + " pages";
      terminal.append('\r').append(line).flush();
    }
  }

  @Override
  public synchronized void close() {
    if (!line.isEmpty()) {
      terminal.append('\r').append(" ".repeat(line.length())).append('\r').flush();
    }
  }
}
