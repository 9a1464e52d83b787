package refpeek.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import refpeek.server.site.Inventory;
import refpeek.server.site.Site;

/** Reports which symbolic links of a site are not served, and why. */
final class RefusedLinks {
  private static final int MAX_NAMED = 10;

  private RefusedLinks() {}

  static List<String> warnings(Site site) throws IOException {
    List<Path> refused =
        Inventory.of(site).links().stream().filter(link -> !site.allows(link)).toList();
    List<String> lines = new ArrayList<>();
    for (Path link : refused.subList(0, Math.min(refused.size(), MAX_NAMED))) {
      lines.add(
          "%s is not served: it links to %s, which %s"
              .formatted(site.nameOf(link), Files.readSymbolicLink(link), reason(site, link)));
    }
    if (refused.size() > MAX_NAMED) {
      lines.add((refused.size() - MAX_NAMED) + " more symbolic links are not served");
    }
    return lines;
  }

  private static String reason(Site site, Path link) throws IOException {
    if (!Files.exists(link)) {
      return "does not exist";
    }
    return link.toRealPath().startsWith(site.root())
        ? "is hidden or no ordinary file"
        : "is outside the site";
  }
}
