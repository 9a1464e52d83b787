package refpeek.pages.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The browsers of this machine, each started once for all tests and kept to loopback. */
public final class Browsers {
  private static Playwright playwright;
  private static Browser chromium;

  private Browsers() {}

  public static synchronized Browser chromium() {
    if (chromium == null) {
      chromium =
          playwright()
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(
                          find("CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
                      .setArgs(
                          List.of(
                              "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                              "--disable-gpu")));
    }
    return chromium;
  }

  static synchronized Playwright playwright() {
    if (playwright == null) {
      playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    }
    return playwright;
  }

  /** Returns the program that the environment variable names, else the first one on the PATH. */
  static Path find(String variable, String... names) {
    if (System.getenv(variable) != null) {
      return Path.of(System.getenv(variable));
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No " + names[0] + " on the PATH. Run bin/test, or set " + variable + "."));
  }
}
