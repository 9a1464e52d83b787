package refpeek.server.review;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.links.PeekAttributes;
import refpeek.client.rules.links.Verdict;
import refpeek.server.check.PublishedRoot;
import refpeek.server.links.Link;
import refpeek.server.links.PageLinks;
import refpeek.server.links.PageOptions;
import refpeek.server.links.SitePages;
import refpeek.server.site.Site;

/** Counts the links of the pages that it is given. Is called from several threads. */
final class LinkCensus {
  /** The elements among which a link's index counts. */
  static final String LINKS = "a[href],area[href]";

  private record Ranked(LinkedTarget target, int links) {}

  private final Site site;
  private final SitePages pages;
  private final PageOptions options;
  private final Map<Link, LinkedTarget> targets = new ConcurrentHashMap<>();
  private final Map<String, String> sharedPaths = new ConcurrentHashMap<>();
  private final SkippedLinks skipped = new SkippedLinks();

  LinkCensus(Site site, SitePages pages, PageOptions options) {
    this.site = site;
    this.pages = pages;
    this.options = options;
  }

  void count(String name, ParsedPage page) {
    PublishedRoot root = PublishedRoot.of(page, site);
    PageLinks links = PageLinks.of(page, root.address(name), options);
    Map<Element, PageLinks.Use> uses = new HashMap<>();
    for (PageLinks.Use use : links.all()) {
      if (use.attribute().equals(targetAttribute(page, use.element()))) {
        uses.put(use.element(), use);
      }
    }
    Map<LinkedTarget, Integer> counts = new HashMap<>();
    List<Element> elements = page.document().select(LINKS);
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      PageLinks.Use use = uses.get(element);
      Link link = use == null ? null : inSite(use.link(), root);
      if (use == null || link == null) {
        String href = element.attr(targetAttribute(page, element)).strip();
        boolean isOnTheWeb = !href.matches("(?is)(?!https?:)[a-z][-+.a-z\\d]*:.*");
        skipped.add(isOnTheWeb ? Verdict.OTHER_SITE : Verdict.NO_LINK, element, href, name);
        continue;
      }
      Verdict verdict = links.judge(use);
      if (verdict.getsPeek()) {
        counts.merge(targetOf(link, verdict, name, index), 1, Integer::sum);
      } else {
        skipped.add(verdict, element, link.toString(), name);
      }
    }
    counts.forEach((target, count) -> target.addLinks(name, count));
  }

  Collection<LinkedTarget> targets() {
    return targets.values();
  }

  @Nullable LinkedTarget target(Link link) {
    return targets.get(link);
  }

  /** Returns the targets that pass, most-linked first. */
  List<LinkedTarget> ranked(Predicate<LinkedTarget> filter) {
    // The counts may grow during the sort, so it goes by a copy of them.
    return targets.values().stream()
        .filter(filter)
        .map(target -> new Ranked(target, target.links()))
        .sorted(
            Comparator.comparingInt(Ranked::links)
                .reversed()
                .thenComparing(ranked -> ranked.target().link().path())
                .thenComparing(ranked -> ranked.target().link().fragment()))
        .map(Ranked::target)
        .toList();
  }

  SkippedLinks skipped() {
    return skipped;
  }

  private static String targetAttribute(ParsedPage page, Element link) {
    return PeekAttributes.hasOwnTarget(page.node(link)) ? PeekAttributes.HREF : "href";
  }

  private @Nullable Link inSite(Link link, PublishedRoot root) {
    Link inside = root.enter(link);
    if (inside != null || !link.leavesSite()) {
      return inside;
    }
    // The review serves the site at its host's root.
    Link fromRoot = new Link(link.path().substring(1), link.fragment());
    return pages.pageAt(fromRoot) == null ? null : fromRoot;
  }

  /** All the spellings of a page's address make one target. */
  private LinkedTarget targetOf(Link link, Verdict verdict, String linkingPage, int index) {
    String page = pages.pageAt(link);
    String path = page == null ? link.path() : SitePages.address(page).path();
    return targets.computeIfAbsent(
        new Link(sharedPaths.computeIfAbsent(path, first -> first), link.fragment()),
        key -> new LinkedTarget(key, verdict, linkingPage, index));
  }
}
