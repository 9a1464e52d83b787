package refpeek.server.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.nodes.Element;
import refpeek.client.core.prebuilt.PrebuiltAddress;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.page.Corrections;
import refpeek.server.check.Finding.Kind;
import refpeek.server.excerpt.PageReader;
import refpeek.server.links.Link;
import refpeek.server.links.PageLinks;
import refpeek.server.links.PageOptions;
import refpeek.server.links.SitePages;
import refpeek.server.prebuild.StaleCheck;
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
   * @param peeks how many of the links get a peek
   * @param findings in order of file and line
   * @param waived how many more were ignored
   * @param failures a line for each file that could not be read
   */
  public record Result(
      int pages, int links, int peeks, List<Finding> findings, int waived, List<String> failures) {}

  /**
   * What a run is asked for.
   *
   * @param requiresScript whether a page that has links with peeks must load refpeek
   */
  public record Request(PageOptions options, Waivers waivers, boolean requiresScript) {}

  private final Site site;
  private final SitePages pages;

  /** Maps a link to itself, so that all pages share one copy of it. */
  private final Map<Link, Link> distinct = new ConcurrentHashMap<>();

  private final Map<String, List<Link>> linksOfPage = new ConcurrentHashMap<>();
  private final Set<Link> peeked = ConcurrentHashMap.newKeySet();
  private final Map<String, String> stampOfPage = new ConcurrentSkipListMap<>();
  private final List<Finding> findings = Collections.synchronizedList(new ArrayList<>());

  private final AtomicInteger peeks = new AtomicInteger();
  private final AtomicInteger waived = new AtomicInteger();
  private final Set<Corrections> corrections = ConcurrentHashMap.newKeySet();
  private final Set<String> pagesWithScript = ConcurrentHashMap.newKeySet();
  private final Set<String> pagesWithPeeks = ConcurrentHashMap.newKeySet();
  private final Map<String, Boolean> scripts = new ConcurrentHashMap<>();
  private final Request request;

  private Check(Site site, SitePages pages, Request request) {
    this.request = request;
    this.site = site;
    this.pages = pages;
  }

  public static Result of(Site site, Request request) throws IOException {
    Inventory inventory = Inventory.of(site);
    if (inventory.pages().isEmpty()) {
      throw new IOException(site.root() + ": no pages (.html, .htm, .xhtml) were found here");
    }
    inventory.requireReadableNames(site);
    Check run = new Check(site, new SitePages(site, inventory.pages()), request);
    run.pages.readWithTags(run.pages.names(), run::collect);
    run.findBrokenLinks();
    run.findStaleStamps();
    if (request.requiresScript()) {
      run.findMissingScripts();
    }
    run.findings.sort(Comparator.comparing(Finding::file).thenComparingInt(Finding::line));
    Map<Path, Throwable> failures = new TreeMap<>(inventory.unreadable());
    failures.putAll(run.pages.failures());
    return new Result(
        inventory.pages().size(),
        run.linksOfPage.values().stream().mapToInt(List::size).sum(),
        run.peeks.get(),
        run.findings,
        run.waived.get(),
        failures.entrySet().stream()
            .map(failure -> site.nameOf(failure.getKey()) + ": " + Causes.of(failure.getValue()))
            .toList());
  }

  private void collect(String name, ParsedPage page) {
    PublishedRoot root = PublishedRoot.of(page, site);
    PageLinks links = PageLinks.of(page, root.address(name), request.options());
    List<Link> found = new ArrayList<>();
    for (PageLinks.Use use : links.all()) {
      Link inside = root.enter(use.link());
      if (inside != null) {
        Link link = distinct.computeIfAbsent(inside, first -> first);
        found.add(link);
        if (links.getsPeek(use)) {
          peeked.add(link);
          peeks.incrementAndGet();
          pagesWithPeeks.add(name);
        }
      }
    }
    linksOfPage.put(name, found);
    corrections.add(request.options().correct(page));
    if (loadsScript(name, page, root)) {
      pagesWithScript.add(name);
    }
    Element tag = page.document().selectFirst(STAMPED_TAG);
    if (tag != null) {
      stampOfPage.put(name, tag.attr(tag.nameIs("meta") ? "content" : "data-prebuilt"));
    }
  }

  private void findBrokenLinks() {
    Verdicts verdicts = new Verdicts(site, pages, distinct.keySet(), peeked, request.options());
    List<String> faulty =
        linksOfPage.entrySet().stream()
            .filter(page -> page.getValue().stream().anyMatch(link -> verdicts.of(link) != null))
            .map(Map.Entry::getKey)
            .toList();
    pages.readWithLines(faulty, (name, page) -> locate(name, page, verdicts));
  }

  private void locate(String name, ParsedPage page, Verdicts verdicts) {
    PublishedRoot root = PublishedRoot.of(page, site);
    PageLinks links = PageLinks.of(page, root.address(name), request.options());
    // The parser repeats a link that is left open, but it was written once.
    Set<String> starts = new HashSet<>();
    for (PageLinks.Use use : links.all()) {
      Link inside = root.enter(use.link());
      Kind kind = inside == null ? null : verdicts.of(inside);
      if (kind != null
          && (kind != Kind.EMPTY_PEEK || links.getsPeek(use))
          && use.element().sourceRange().isTracked()
          && starts.add(use.element().sourceRange().startPos() + use.attribute())) {
        report(new Finding(name, lineOf(use.element()), kind, use.href()), String.valueOf(inside));
      }
    }
  }

  private void report(Finding finding, String target) {
    if (request.waivers().cover(finding, target)) {
      waived.incrementAndGet();
    } else {
      findings.add(finding);
    }
  }

  /** Whether one of the page's scripts is refpeek, or a file of the site that has it bundled. */
  private boolean loadsScript(String name, ParsedPage page, PublishedRoot root) {
    for (Element script :
        request.requiresScript() ? page.document().select("script[src]") : List.<Element>of()) {
      Link link = root.address(name).resolve(script.attr("src"));
      Link inside = link == null ? null : root.enter(link);
      if (inside == null
          ? script.attr("src").contains("refpeek")
          : scripts.computeIfAbsent(inside.fileName(), this::holdsRefpeek)) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsRefpeek(String file) {
    try {
      // No minifier changes the name of a class in a string.
      return Files.readString(site.root().resolve(file), ISO_8859_1).contains("sp-icon-container");
    } catch (IOException | InvalidPathException notThere) {
      return false;
    }
  }

  /** A page with no link to peek at needs no script, unless no page has it. */
  private void findMissingScripts() {
    Set<String> lacking = new TreeSet<>(pagesWithPeeks);
    lacking.removeAll(pagesWithScript);
    if (pagesWithScript.isEmpty() && lacking.isEmpty()) {
      lacking.add(pages.names().iterator().next());
    }
    lacking.forEach(name -> report(new Finding(name, 1, Kind.MISSING_SCRIPT, ""), ""));
  }

  /** Reports a stamp once, on the first page that has it. */
  private void findStaleStamps() throws IOException {
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, String> page : stampOfPage.entrySet()) {
      if (seen.add(page.getValue()) && !isFresh(page.getValue())) {
        ParsedPage parsed = PageReader.readWithLines(pages.file(page.getKey()));
        int line = lineOf(parsed.document().expectFirst(STAMPED_TAG));
        report(new Finding(page.getKey(), line, Kind.STALE_PREBUILD, ""), "");
      }
    }
  }

  private boolean isFresh(String attribute) throws IOException {
    Stamp stamp = Stamp.parse(attribute);
    return stamp != null && StaleCheck.isFresh(site, pages, stamp, corrections);
  }

  private static int lineOf(Element element) {
    return element.sourceRange().start().lineNumber();
  }
}
