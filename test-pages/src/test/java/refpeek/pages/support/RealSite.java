package refpeek.pages.support;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Documentation as Debian ships it. bin/setup installs or unpacks the packages. */
public enum RealSite {
  PYTHON(installed("python3.11/html")),
  ATTRS(installed("python-attr-doc/html")),
  STRUCTLOG(installed("python-structlog-doc/html")),
  MKDOCS(installed("mkdocs/html")),
  JSOUP(installed("libjsoup-java/api")),
  NODE(unpacked("nodejs/api")),
  HADDOCK(unpacked("libghc-aeson-doc/html")),
  RUST(unpacked("rust-doc/html")),
  GIT(unpacked("git-doc")),
  DOXYGEN(unpacked("libcppunit-doc/html")),
  TEXINFO(unpacked("octave/octave.html")),
  POSTFIX(unpacked("postfix/html"));

  private final String folder;

  RealSite(String folder) {
    this.folder = folder;
  }

  public Path root() {
    Path root = Path.of(folder).toAbsolutePath().normalize();
    if (!Files.isDirectory(root)) {
      throw new IllegalStateException(root + " is missing. See docs/maintainers/contributing.md.");
    }
    return root;
  }

  /** Makes a copy that a command may change, and returns its root. */
  public Path copyTo(Path folder) throws IOException {
    Path root = root();
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(root.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return folder;
  }

  private static String installed(String folder) {
    return System.getenv().getOrDefault("DEBIAN_DOCS", "/usr/share/doc") + "/" + folder;
  }

  private static String unpacked(String folder) {
    return "../.cache/debian/usr/share/doc/" + folder;
  }
}
