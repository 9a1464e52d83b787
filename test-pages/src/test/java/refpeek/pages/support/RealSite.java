package refpeek.pages.support;

import java.nio.file.Files;
import java.nio.file.Path;

/** Documentation as Debian ships it. bin/test installs the packages. */
public enum RealSite {
  PYTHON("python3.11/html"),
  ATTRS("python-attr-doc/html"),
  STRUCTLOG("python-structlog-doc/html"),
  MKDOCS("mkdocs/html"),
  JSOUP("libjsoup-java/api");

  private final String folder;

  RealSite(String folder) {
    this.folder = folder;
  }

  public Path root() {
    Path root = Path.of(System.getenv().getOrDefault("DEBIAN_DOCS", "/usr/share/doc"), folder);
    if (!Files.isDirectory(root)) {
      throw new IllegalStateException(root + " is missing. Run bin/test, or set DEBIAN_DOCS.");
    }
    return root;
  }
}
