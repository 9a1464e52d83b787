package refpeek.pages.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The jar carries its own licence, and a notice for all that is bundled in it. */
// Like the other tests of the shipped jar: a plain "mvn test" does not build it.
@Tag("browser")
class NoticesTest {
  private static final String JAR = "../server-inject/target/refpeek.jar";
  private static final String NOTICES = "META-INF/THIRD-PARTY-NOTICES.txt";

  @Test
  void theJarsLicenceIsRefpeeks() throws IOException {
    assertThat(read(JAR, "META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
  }

  @Test
  void allBundledCodeHasANoticeAndNoNoticeIsLeftOver() throws IOException {
    List<String> folders =
        read(JAR, NOTICES)
            .lines()
            .filter(line -> line.startsWith("Files: "))
            .map(line -> line.substring("Files: ".length()))
            .toList();
    List<String> code = bundledCode();
    assertThat(code)
        .filteredOn(file -> folders.stream().noneMatch(file::startsWith))
        .as("files with no notice")
        .isEmpty();
    assertThat(folders)
        .filteredOn(folder -> code.stream().noneMatch(file -> file.startsWith(folder)))
        .as("notices for nothing")
        .isEmpty();
  }

  @Test
  void theLicencesAndNoticesInTheLibrariesOwnJarsAreQuotedInFull() throws IOException {
    String notices = squeeze(read(JAR, NOTICES));
    List<String> quoted = new ArrayList<>();
    for (String library : libraryJars()) {
      for (String name : entries(library)) {
        if (name.matches("(?i)(.*/)?(licen[cs]e|notice|copying)[^/]*(?<!\\.class)")) {
          assertThat(notices.contains(squeeze(read(library, name))))
              .as("%s of %s is quoted", name, library)
              .isTrue();
          quoted.add(name);
        }
      }
    }
    assertThat(quoted).isNotEmpty();
  }

  /** Returns the libraries' classes, and the script, which holds some of TeaVM. */
  private static List<String> bundledCode() throws IOException {
    return entries(JAR).stream()
        .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
        .filter(name -> name.matches("(?!refpeek/).*\\.(class|js)"))
        .toList();
  }

  /** Returns the jars on the class path that the bundled code came from. */
  private static Set<String> libraryJars() throws IOException {
    Set<String> jars = new TreeSet<>();
    for (String file : bundledCode()) {
      URL source = NoticesTest.class.getResource("/" + file);
      if (file.endsWith(".class")
          && source != null
          && source.openConnection() instanceof JarURLConnection jar) {
        jars.add(jar.getJarFile().getName());
      }
    }
    return jars;
  }

  private static List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String read(String jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      ZipEntry entry = zip.getEntry(name);
      assertThat(entry).as(name).isNotNull();
      return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }
  }

  private static String squeeze(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }
}
