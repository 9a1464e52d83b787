package refpeek.server.check;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import refpeek.client.jvm.PageExcerpt;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.page.Anchors;
import refpeek.client.rules.page.Corrections;
import refpeek.client.rules.scripts.Liveness;
import refpeek.client.rules.scripts.ScriptNeed;
import refpeek.client.rules.tree.Node;
import refpeek.client.rules.tree.Nodes;
import refpeek.server.check.Finding.Kind;
import refpeek.server.links.Link;
import refpeek.server.links.PageOptions;
import refpeek.server.links.SitePages;
import refpeek.server.site.Site;

/** Decides what is wrong with links. What the files cannot settle is taken to be right. */
public final class Verdicts {
  /** The top of the page, and the routes and state that scripts keep in a fragment. */
  private static final Pattern NO_ANCHOR = Pattern.compile("(?is)|top|[!/?].*|[\\w-]+=.*");

  private record Question(Link link, String fragment) {}

  private final Site site;
  private final Set<Link> peeked;
  private final Map<Link, Kind> broken = new ConcurrentHashMap<>();

  /** The pages must have been read once, so that the redirect stubs are known. */
  public Verdicts(
      Site site, SitePages pages, Set<Link> links, Set<Link> peeked, PageOptions options) {
    this.site = site;
    this.peeked = peeked;
    Map<String, List<Question>> questions = new HashMap<>();
    for (Link link : links) {
      Link end = pages.follow(link);
      if (end == null || end.leavesSite()) {
        continue;
      }
      String page = pages.pageAt(end);
      if (page == null) {
        if (!isOtherFile(end.fileName())) {
          broken.put(link, Kind.MISSING_PAGE);
        }
      } else if (pages.isStub(page)) {
        broken.put(link, Kind.REDIRECT_LOOP);
      } else {
        questions
            .computeIfAbsent(page, unused -> new ArrayList<>())
            .add(new Question(link, end.fragment().split(":~:", 2)[0]));
      }
    }
    pages.readWithTags(
        questions.keySet(),
        (name, page) ->
            answer(page, options.correct(page), questions.getOrDefault(name, List.of())));
  }

  public @Nullable Kind of(Link link) {
    return broken.get(link);
  }

  private void answer(ParsedPage page, Corrections corrections, List<Question> questions) {
    Node body = page.node(page.document().body());
    if (Liveness.isShell(body) || body.is("frameset")) {
      return;
    }
    for (Question question : questions) {
      String fragment = question.fragment();
      if (Anchors.find(body, fragment) == null && !NO_ANCHOR.matcher(fragment).matches()) {
        broken.put(question.link(), Kind.MISSING_ANCHOR);
      } else if (peeked.contains(question.link()) && !page.isExhausted()) {
        if (hasEmptyPeek(page, corrections, fragment)) {
          broken.put(question.link(), Kind.EMPTY_PEEK);
        }
      }
    }
  }

  private static boolean hasEmptyPeek(ParsedPage page, Corrections corrections, String fragment) {
    // An excerpt has its target's words, so most need not be made.
    Node target = Anchors.find(page.node(page.document().body()), fragment);
    if (target != null
        && !Nodes.isBlank(target)
        && target.first(Nodes.BLOCK) == null
        && target.closest("head,noscript," + corrections.omitted()) == null
        && target.first(corrections.omitted()) == null) {
      return false;
    }
    PageExcerpt excerpt = page.excerpt(fragment, Excerpt.USUAL_LENGTH);
    return excerpt != null && excerpt.isBlank() && page.needOf(excerpt) != ScriptNeed.PAGE;
  }

  /** Whether a host has something to send that is not read here: a download, a packed page. */
  private boolean isOtherFile(String name) {
    try {
      Path path = site.root().resolve(name).normalize();
      if (Files.isDirectory(path)) {
        return Site.INDEX_PAGES.stream().map(path::resolve).anyMatch(Verdicts::isSent);
      }
      // A path forgets its last slash, but to a host "a.html/" is not "a.html".
      return !name.endsWith("/") && (isSent(path) || isSent(Path.of(path + ".html")));
    } catch (InvalidPathException noName) {
      return false;
    }
  }

  private static boolean isSent(Path file) {
    return Stream.of("", ".gz", ".br", ".zst")
        .anyMatch(suffix -> Files.isRegularFile(Path.of(file + suffix)));
  }
}
