package refpeek.server.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import refpeek.client.core.options.Mode;
import refpeek.client.core.options.Option;
import refpeek.client.jvm.PageExcerpt;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.scripts.Liveness;
import refpeek.server.check.Finding;
import refpeek.server.check.Verdicts;
import refpeek.server.links.Link;
import refpeek.server.links.PageOptions;
import refpeek.server.links.SitePages;
import refpeek.server.site.Site;

/** Gives targets their diagnoses. All pages must have been read, so that redirects are known. */
final class Examiner {
  private final Site site;
  private final SitePages pages;
  private final PageOptions options;
  private final Map<String, List<LinkedTarget>> targetsOfPage = new LinkedHashMap<>();
  private final Set<LinkedTarget> suspects = ConcurrentHashMap.newKeySet();
  private final Map<Diagnosis, Diagnosis> shared = new ConcurrentHashMap<>();

  Examiner(Site site, SitePages pages, PageOptions options, List<LinkedTarget> targets) {
    this.site = site;
    this.pages = pages;
    this.options = options;
    for (LinkedTarget target : targets) {
      Link end = pages.follow(target.link());
      String page = end == null ? null : pages.pageAt(end);
      if (page == null || pages.isStub(page)) {
        suspects.add(target);
      } else {
        targetsOfPage.computeIfAbsent(page, unused -> new ArrayList<>()).add(target);
      }
    }
  }

  /** Returns the pages that have targets, in the targets' order. */
  List<String> targetPages() {
    return List.copyOf(targetsOfPage.keySet());
  }

  /** Is called from several threads. */
  void examine(String name, ParsedPage page) {
    options.correct(page);
    Mode mode = Mode.of(options.value(page, Option.MODE));
    boolean showsWholePage =
        mode == Mode.PAGE || Liveness.isShell(page.node(page.document().body()));
    for (LinkedTarget target : targetsOfPage.getOrDefault(name, List.of())) {
      String fragment = requireNonNull(pages.follow(target.link())).fragment();
      PageExcerpt excerpt =
          showsWholePage || page.isExhausted()
              ? null
              : page.excerpt(fragment, Excerpt.USUAL_LENGTH);
      if (showsWholePage) {
        diagnose(target, Diagnosis.ofWholePage(target.verdict(), mode));
      } else if (excerpt != null) {
        diagnose(target, Diagnosis.ofExcerpt(target.verdict(), page, excerpt, mode));
      }
      if (excerpt == null || excerpt.isBlank()) {
        suspects.add(target);
      }
    }
  }

  /** Asks the link check about the targets that gave no excerpt, so that the two agree. */
  void flagBroken() {
    Set<Link> links = suspects.stream().map(LinkedTarget::link).collect(Collectors.toSet());
    Verdicts verdicts = new Verdicts(site, pages, links, links, options);
    for (LinkedTarget target : suspects) {
      Finding.Kind fault = verdicts.of(target.link());
      if (fault != null) {
        diagnose(target, Diagnosis.ofBroken(target.verdict(), fault));
      }
    }
  }

  private void diagnose(LinkedTarget target, Diagnosis diagnosis) {
    target.diagnose(shared.computeIfAbsent(diagnosis, first -> first));
  }
}
