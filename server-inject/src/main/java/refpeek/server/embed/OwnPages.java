package refpeek.server.embed;

import static org.eclipse.jetty.http.HttpStatus.NOT_FOUND_404;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import refpeek.server.excerpt.ParsedPage;
import refpeek.server.site.Gzip;
import refpeek.server.site.Site;
import refpeek.server.site.UrlPath;

/**
 * Finds the file that the server would send for an address, by the same rule of what may be read.
 */
final class OwnPages {
  private static final List<String> INDEXES = List.of("index.html", "index.htm", "index.xhtml");
  private static final int USUAL_GZIP_RATIO = 8;

  private final Site site;

  OwnPages(Site site) {
    this.site = site;
  }

  Source at(WebAddress address) throws IOException {
    UrlPath url = address.names();
    boolean isFolder = address.path().endsWith("/");
    for (UrlPath page : isFolder ? INDEXES.stream().map(url::child).toList() : List.of(url)) {
      Optional<Source> found = Site.isPage(page.fileName()) ? page(page) : Optional.empty();
      if (found.isPresent()) {
        return found.get();
      }
    }
    if (!isFolder && site.resolve(url).filter(Files::isDirectory).isPresent()) {
      return new Source.Redirect(address.path() + "/");
    }
    throw new EmbedException(NOT_FOUND_404, "there is no page at " + address.page());
  }

  private Optional<Source> page(UrlPath url) throws IOException {
    Path plain = file(url).orElse(null);
    if (plain != null) {
      return Optional.of(
          new Source.Page(version(plain), Files.size(plain), () -> ParsedPage.read(plain)));
    }
    Path packed = file(url.sibling(url.fileName() + ".gz")).orElse(null);
    if (packed == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Source.Page(
            version(packed),
            Files.size(packed) * USUAL_GZIP_RATIO,
            () -> PageBytes.parse(Gzip.read(packed, Integer.MAX_VALUE), null)));
  }

  private Optional<Path> file(UrlPath url) {
    return site.resolve(url).filter(Files::isRegularFile);
  }

  /** The ctime changes even where a build resets the mtime. */
  private static Object version(Path file) throws IOException {
    boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    String stamp = isUnix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime";
    return List.of(file, Files.readAttributes(file, stamp));
  }
}
