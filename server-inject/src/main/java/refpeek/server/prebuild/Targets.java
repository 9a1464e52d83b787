package refpeek.server.prebuild;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import refpeek.client.core.prebuilt.PrebuiltAddress;
import refpeek.client.jvm.JvmText;
import refpeek.server.links.Link;
import refpeek.server.links.SitePages;

/** Works out which excerpts of which pages a site's links ask for. */
final class Targets {
  private static final JvmText TEXT = new JvmText();

  /** An anchor, and whether the link reaches its page by a redirect. */
  record Target(String fragment, boolean isRedirected) {}

  private Targets() {}

  /** Returns each page's targets by their keys. */
  static Map<String, SortedMap<String, Target>> byPage(SitePages pages, Set<Link> links) {
    Map<String, SortedMap<String, Target>> targets = new HashMap<>();
    // Several spellings may share a key. Sorted, the same one wins in every run.
    for (Link written : links.stream().sorted(comparing(Link::toString)).toList()) {
      for (Link link : readings(written)) {
        Link end = pages.follow(link);
        String page = end == null ? null : pages.pageAt(end);
        if (end == null || page == null || pages.isStub(page)) {
          continue;
        }
        // Hosts send a folder with no slash on to its index, whose links start from there.
        boolean isRedirected = !end.equals(link) || page.startsWith(link.fileName() + "/");
        targets
            .computeIfAbsent(page, unused -> new TreeMap<>())
            .putIfAbsent(
                PrebuiltAddress.key(TEXT, link.toString()),
                new Target(end.fragment(), isRedirected));
      }
    }
    return targets;
  }

  /** A path that starts above the site's root may enter it after any of its slashes. */
  private static List<Link> readings(Link link) {
    if (!link.leavesSite()) {
      return List.of(link);
    }
    List<Link> readings = new ArrayList<>();
    for (int slash = 0; slash >= 0; slash = link.path().indexOf('/', slash + 1)) {
      readings.add(new Link(link.path().substring(slash + 1), link.fragment()));
    }
    return readings;
  }
}
