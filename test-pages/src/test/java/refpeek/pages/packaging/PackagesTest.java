package refpeek.pages.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.client.core.options.Option;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Commands;
import refpeek.pages.support.Served;
import refpeek.pages.support.Site;

/** The npm package and the WebJar, as their users get them. */
class PackagesTest extends ChromiumTest {
  private static final Path TARGET = Site.SCRIPT.getParent();

  @TempDir static Path project;
  private static String version;

  @BeforeAll
  static void install() throws Exception {
    version =
        Files.readString(Path.of("../pom.xml"))
            .replaceAll("(?s).*<revision>(.*)</revision>.*", "$1");
    Files.writeString(project.resolve("package.json"), "{}");
    Commands.run(
        project,
        "npm",
        "install",
        "--offline",
        "--no-audit",
        TARGET.resolve("refpeek-" + version + ".tgz").toString());
  }

  @Test
  void aBundleOpensAPeekWithTheThemesDefaultsAndTheSitesOverride() throws Exception {
    Files.writeString(
        project.resolve("options.js"),
        "window.refpeekConfig = {previewWidth: 333, previewHeight: 111}");
    Files.writeString(project.resolve("theme.js"), "import './options.js'; import 'refpeek';");
    site.put(
        "/theme.js",
        Commands.run(project, Commands.npm("esbuild"), "theme.js", "--bundle", "--minify"));
    site.put(
        "/themed.html",
        "<!doctype html><script defer src=theme.js data-preview-height=222 data-turbo=x></script>"
            + PEARS);
    visit("/themed.html");
    BoundingBox window = peek("#link").boundingBox();
    assertThat(List.of(window.width, window.height)).containsExactly(333.0, 222.0);
    assertThat(page.evaluate("refpeek.version")).isEqualTo(version);
    assertThat(console).isEmpty();
  }

  @Test
  void importingItOnAServerDoesNothing() throws Exception {
    String check =
        "const before = Object.keys(globalThis).length; await import('refpeek'); console.log(Object.keys(globalThis).length - before)";
    assertThat(Commands.run(project, "node", "--input-type=module", "-e", check).strip())
        .isEqualTo("0");
  }

  @Test
  void theDeclarationsKnowEveryOptionAndCatchMistakes() throws Exception {
    String names =
        Stream.of(Option.values())
            .map(option -> option.key() + ": 0")
            .collect(Collectors.joining(", "));
    Files.writeString(
        project.resolve("use.ts"),
        """
        import "refpeek";
        import type {Options} from "refpeek";
        const all: Record<keyof Options, 0> = {%s};
        document.addEventListener("refpeek:ready", event => event.detail.url.length + window.refpeek.version);
        // @ts-expect-error
        window.refpeekConfig = {trigger: "tap"};
        """
            .formatted(names));
    assertThat(
            Commands.run(
                project,
                Commands.npm("tsc"),
                "--noEmit",
                "--strict",
                "--lib",
                "es2020,dom",
                "--module",
                "node16",
                "use.ts"))
        .isEmpty();
  }

  @Test
  void allCarryOneScriptAndOneVersion() throws Exception {
    try (ZipFile jar = new ZipFile(TARGET.resolve("refpeek-client-" + version + ".jar").toFile())) {
      assertThat(
              jar.getInputStream(
                  jar.getEntry("META-INF/resources/webjars/refpeek/" + version + "/refpeek.js")))
          .hasBinaryContent(Files.readAllBytes(Site.SCRIPT));
    }
    assertThat(project.resolve("node_modules/refpeek/refpeek.js"))
        .hasSameBinaryContentAs(Site.SCRIPT);
    assertThat(project.resolve("node_modules/refpeek/package.json"))
        .content()
        .contains("\"version\": \"" + version + "\"");
    assertThat(Commands.run(new ProcessBuilder(Served.command("--version"))).strip())
        .isEqualTo("refpeek " + version);
  }
}
