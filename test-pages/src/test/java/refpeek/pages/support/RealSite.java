package refpeek.pages.support;

import java.nio.file.Files;
import java.nio.file.Path;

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
  TEXINFO(unpacked("octave/octave.html"));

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

  private static String installed(String folder) {
    return System.getenv().getOrDefault("DEBIAN_DOCS", "/usr/share/doc") + "/" + folder;
  }

  private static String unpacked(String folder) {
    return "../.cache/debian/usr/share/doc/" + folder;
  }
}
