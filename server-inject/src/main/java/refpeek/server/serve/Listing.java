package refpeek.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import refpeek.server.site.Site;
import refpeek.server.site.UrlPath;

/** The page for a folder that has no index page. */
final class Listing {
  private Listing() {}

  static Body of(Site site, UrlPath url, Path folder) throws IOException {
    String title = "Index of /" + String.join("/", url.names());
    Document page = Document.createShell("");
    page.title(title);
    page.body().appendElement("h1").text(title);
    Element list = page.body().appendElement("ul");
    if (!url.names().isEmpty()) {
      list.appendElement("li").appendElement("a").attr("href", "../").text("../");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(site::allows).sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        String slash = Files.isDirectory(entry) ? "/" : "";
        list.appendElement("li")
            .appendElement("a")
            .attr("href", UrlPath.encode(name) + slash)
            .text(name + slash);
      }
    }
    return new Body(
        "text/html;charset=utf-8", ("<!doctype html>\n" + page.outerHtml()).getBytes(UTF_8));
  }
}
