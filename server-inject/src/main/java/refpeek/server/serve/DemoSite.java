package refpeek.server.serve;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import refpeek.server.site.Site;

/** The demo site, read straight from the jar. */
public final class DemoSite {
  private DemoSite() {}

  /** Opens the site. The jar stays open until the process ends. */
  public static synchronized Site open() throws IOException {
    URL folder = DemoSite.class.getResource("/refpeek/demo");
    if (folder == null) {
      throw new IOException("this build of refpeek has no demo site; name a folder to serve");
    }
    URI uri = URI.create(folder.toString());
    try {
      return Site.at(Path.of(uri));
    } catch (FileSystemNotFoundException jarNotOpenYet) {
      return Site.at(FileSystems.newFileSystem(uri, Map.of()).getPath("/refpeek/demo"));
    }
  }
}
