package refpeek.server.check;

import refpeek.server.excerpt.PageReader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jsoup.nodes.Element;
import refpeek.client.core.prebuilt.PrebuiltAddress;
import refpeek.server.check.Finding.Kind;
import refpeek.client.jvm.ParsedPage;
import refpeek.server.links.Link;
import refpeek.server.links.PageLinks;
import refpeek.server.links.SitePages;
import refpeek.server.prebuild.PrebuiltFolder;
import refpeek.server.prebuild.Stamp;
import refpeek.server.site.Causes;
import refpeek.server.site.Inventory;
import refpeek.server.site.Site;

/** One run of the link check. It changes no file and uses no network. */
public final class Check {
  private static final String STAMPED_TAG =
      "script[src*=refpeek][data-prebuilt],meta[name=" + PrebuiltAddress.META_NAME + "]";

  /**
   * What a run found.
   *
   * @param findings in order of file and line
   * @param failures a line for each file that could not be read
   */
  public record Result(int pages, int links, List<Finding> findings, List<String> failures) {}

  private final Site site;
  private final SitePages pages;

  /** Maps a link to itself, so that all pages share one copy of it. */
  private final Map<Link, Link> distinct = new ConcurrentHashMap<>();

  private final Map<String, List<Link>> linksOfPage = new ConcurrentHashMap<>();
  private final Set<Link> peeked = ConcurrentHashMap.newKeySet();
  private final Map<String, String> stampOfPage = new ConcurrentSkipListMap<>();
  private final List<Finding> findings = Collections.synchronizedList(new ArrayList<>());

  private Check(Site site, SitePages pages) {
    this.site = site;
    this.pages = pages;
  }

  public static Result of(Site site) throws IOException {
    Inventory inventory = Inventory.of(site);
    if (inventory.pages().isEmpty()) {
      throw new IOException(site.root() + ": no pages (.html, .htm, .xhtml) were found here");
    }
    inventory.requireReadableNames(site);
    Check run = new Check(site, new SitePages(site, inventory.pages()));
    run.pages.readWithTags(run.pages.names(), run::collect);
    run.findBrokenLinks();
    run.findStaleStamps();
    run.findings.sort(Comparator.comparing(Finding::file).thenComparingInt(Finding::line));
    Map<Path, Throwable> failures = new TreeMap<>(inventory.unreadable());
    failures.putAll(run.pages.failures());
    return new Result(
        inventory.pages().size(),
        run.linksOfPage.values().stream().mapToInt(List::size).sum(),
        run.findings,
        failures.entrySet().stream()
            .map(failure -> site.nameOf(failure.getKey()) + ": " + Causes.of(failure.getValue()))
            .toList());
  }

  private void collect(String name, ParsedPage page) {
    PublishedRoot root = PublishedRoot.of(page, site);
    PageLinks links = PageLinks.of(page, root.address(name));
    List<Link> found = new ArrayList<>();
    for (PageLinks.Use use : links.all()) {
      Link inside = root.enter(use.link());
      if (inside != null) {
        Link link = distinct.computeIfAbsent(inside, first -> first);
        found.add(link);
        if (!peeked.contains(link) && links.getsPeek(use)) {
          peeked.add(link);
        }
      }
    }
    linksOfPage.put(name, found);
    Element tag = page.document().selectFirst(STAMPED_TAG);
    if (tag != null) {
      stampOfPage.put(name, tag.attr(tag.nameIs("meta") ? "content" : "data-prebuilt"));
    }
  }

  private void findBrokenLinks() {
    Verdicts verdicts = new Verdicts(site, pages, distinct.keySet(), peeked);
    List<String> faulty =
        linksOfPage.entrySet().stream()
            .filter(page -> page.getValue().stream().anyMatch(link -> verdicts.of(link) != null))
            .map(Map.Entry::getKey)
            .toList();
    pages.readWithLines(faulty, (name, page) -> locate(name, page, verdicts));
  }

  private void locate(String name, ParsedPage page, Verdicts verdicts) {
    PublishedRoot root = PublishedRoot.of(page, site);
    PageLinks links = PageLinks.of(page, root.address(name));
    // The parser repeats a link that is left open, but it was written once.
    Set<String> starts = new HashSet<>();
    for (PageLinks.Use use : links.all()) {
      Link inside = root.enter(use.link());
      Kind kind = inside == null ? null : verdicts.of(inside);
      if (kind != null
          && (kind != Kind.EMPTY_PEEK || links.getsPeek(use))
          && use.element().sourceRange().isTracked()
          && starts.add(use.element().sourceRange().startPos() + use.attribute())) {
        findings.add(new Finding(name, lineOf(use.element()), kind, use.href()));
      }
    }
  }

  /** Reports a stamp once, on the first page that has it. */
  private void findStaleStamps() throws IOException {
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, String> page : stampOfPage.entrySet()) {
      if (seen.add(page.getValue()) && !isFresh(page.getValue())) {
        ParsedPage parsed = PageReader.readWithLines(pages.file(page.getKey()));
        int line = lineOf(parsed.document().expectFirst(STAMPED_TAG));
        findings.add(new Finding(page.getKey(), line, Kind.STALE_PREBUILD, ""));
      }
    }
  }

  private boolean isFresh(String attribute) throws IOException {
    Stamp stamp = Stamp.parse(attribute);
    if (stamp == null || !stamp.build().equals(pages.hash())) {
      return false;
    }
    for (String name : stamp.fileNames()) {
      if (!PrebuiltFolder.startsWith(site.root().resolve(name), stamp.fileStart())) {
        return false;
      }
    }
    return true;
  }

  private static int lineOf(Element element) {
    return element.sourceRange().start().lineNumber();
  }
}
