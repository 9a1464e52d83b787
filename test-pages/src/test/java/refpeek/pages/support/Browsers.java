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

/** The browsers of this machine, kept to loopback. Chromium is started once for all tests. */
public final class Browsers {
  /** The address bar's pop-ups would start in each new context, and take a core for a second. */
  private static final String NO_EXTRAS =
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,Translate,MediaRouter,OptimizationHints";

  private static Playwright playwright;
  private static Browser chromium;
  private static Browser headlessShell;

  private Browsers() {}

  /** The whole browser, as readers have it. */
  public static synchronized Browser chromium() {
    if (chromium == null) {
      chromium = launchChromium(find("CHROMIUM", "chromium", "chromium-browser", "google-chrome"));
    }
    return chromium;
  }

  /** Chromium's engine without its windows. It opens a page in half the time. */
  public static synchronized Browser headlessShell() {
    if (headlessShell == null) {
      headlessShell =
          launchChromium(
              find("CHROMIUM_SHELL", "chromium-headless-shell", "chrome-headless-shell"));
    }
    return headlessShell;
  }

  private static Browser launchChromium(Path program) {
    List<String> arguments =
        List.of(
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-gpu", NO_EXTRAS);
    return playwright()
        .chromium()
        .launch(new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(arguments));
  }

  /** Starts the machine's own Firefox, which sends all but 127.0.0.1 to the proxy on this port. */
  public static Browser launchFirefox(int proxyPort) {
    Map<String, Object> preferences =
        Map.of(
            "network.proxy.type",
            1,
            "network.proxy.http",
            "127.0.0.1",
            "network.proxy.http_port",
            proxyPort,
            "network.proxy.ssl",
            "127.0.0.1",
            "network.proxy.ssl_port",
            proxyPort,
            "network.proxy.no_proxies_on",
            "127.0.0.1",
            "network.proxy.allow_hijacking_localhost",
            true,
            "network.proxy.allow_bypass",
            false,
            "network.proxy.failover_direct",
            false,
            "network.dns.disabled",
            true);
    return playwright()
        .firefox()
        .launch(
            new BrowserType.LaunchOptions()
                .setChannel("moz-firefox")
                .setExecutablePath(find("FIREFOX", "firefox-esr", "firefox"))
                .setFirefoxUserPrefs(preferences));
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
  public static Path find(String variable, String... names) {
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
