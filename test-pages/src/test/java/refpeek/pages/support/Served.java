package refpeek.pages.support;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shipped jar's {@code serve} command, running as a process of its own. */
public final class Served implements AutoCloseable {
  private final Process process;
  private final String base;

  public Served(String... arguments) throws IOException {
    this("serve", List.of(arguments));
  }

  /** Runs {@code review} in place of {@code serve}. */
  public static Served forReview(Path folder) throws IOException {
    return new Served("review", List.of(folder.toString()));
  }

  private Served(String name, List<String> arguments) throws IOException {
    List<String> command = command(name, "--port", "0");
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    base = readAddress(process.inputReader());
  }

  /** Returns the command line that runs the shipped jar. */
  public static List<String> command(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx256m", "-jar", "../server-inject/target/refpeek.jar"));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs the shipped jar's {@code inject --prebuild} on the folder. */
  public static void prebuild(Path folder, String... flags)
      throws IOException, InterruptedException {
    List<String> command = command("inject", folder.toString(), "--prebuild");
    command.addAll(List.of(flags));
    Commands.run(new ProcessBuilder(command));
  }

  public String url(String path) {
    return base + path;
  }

  @Override
  public void close() {
    process.destroy();
  }

  private static String readAddress(BufferedReader output) throws IOException {
    StringBuilder seen = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+").matcher(line);
      if (address.find()) {
        return address.group();
      }
      seen.append(line).append('\n');
    }
    throw new IOException("serve ended without an address:\n" + seen);
  }
}
