package refpeek.server.check;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import refpeek.client.jvm.ParsedPage;
import refpeek.server.links.Link;
import refpeek.server.links.SitePages;
import refpeek.server.site.Site;

/**
 * Where on its host a page expects its site to be.
 *
 * @param path with a slash at both ends, or "" where the page does not tell
 */
public record PublishedRoot(String path) {
  /** A page tells by naming, from the host's root, a style sheet that is in the site. */
  public static PublishedRoot of(ParsedPage page, Site site) {
    for (Element sheet : page.document().select("link[rel*=stylesheet][href^=/]")) {
      Link link = new Link("", "").resolve(sheet.attr("href"));
      String path = link == null ? "" : link.path();
      for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
        if (isFile(site, new Link(path.substring(slash + 1), ""))) {
          return new PublishedRoot(path.substring(0, slash + 1));
        }
      }
    }
    return new PublishedRoot("");
  }

  /** Returns the address that the links of the page with this name start from. */
  public Link address(String name) {
    return new Link(path + SitePages.address(name).path(), "");
  }

  /** Returns the link from the site's root, or null if it may lead out of the site. */
  public @Nullable Link enter(Link link) {
    if (!link.path().startsWith(path)) {
      return null;
    }
    Link inside = new Link(link.path().substring(path.length()), link.fragment());
    return inside.leavesSite() ? null : inside;
  }

  private static boolean isFile(Site site, Link link) {
    try {
      return Files.isRegularFile(site.root().resolve("./" + link.fileName()));
    } catch (InvalidPathException noName) {
      return false;
    }
  }
}
