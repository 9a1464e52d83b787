package refpeek.server.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.page.Corrections;
import refpeek.server.excerpt.PageReader;
import refpeek.server.site.Digests;
import refpeek.server.site.Site;
import refpeek.server.tag.Page;

/** A site's pages by name, read as they were before inject. Only a few are in memory at once. */
public final class SitePages {
  private static final int MAX_REDIRECTS = 10;
  private static final long HEAP_PER_THREAD = 100L << 20;

  /** Is called from several threads. */
  public interface Visitor {
    void visit(String name, ParsedPage page) throws IOException;
  }

  private enum Form {
    BARE,
    WITH_TAGS,
    WITH_LINES
  }

  private final Map<String, Path> files = new TreeMap<>();
  private final Map<String, Long> lengths = new HashMap<>();
  private final Map<String, String> hashes = new ConcurrentSkipListMap<>();
  private final Map<String, String> redirects = new ConcurrentHashMap<>();
  private final Map<String, String> checksums = new ConcurrentHashMap<>();
  private final Set<String> parsed = ConcurrentHashMap.newKeySet();
  private final Map<Path, Throwable> failures = new ConcurrentSkipListMap<>();

  public SitePages(Site site, List<Path> pages) {
    for (Path page : pages) {
      String name = nameOf(site, page);
      files.put(name, page);
      try {
        lengths.put(name, Files.size(page));
      } catch (IOException failure) {
        failures.put(page, failure);
      }
    }
  }

  /** Returns a page's path from the site's root, with slashes on every system. */
  public static String nameOf(Site site, Path page) {
    return site.nameOf(page).replace(page.getFileSystem().getSeparator(), "/");
  }

  /** Returns each page's path from the root. */
  public Set<String> names() {
    return files.keySet();
  }

  public Path file(String name) {
    return requireNonNull(files.get(name));
  }

  /** Returns a page's size in bytes, or 0 if it cannot be read. */
  public long lengthOf(String name) {
    return lengths.getOrDefault(name, 0L);
  }

  /** Returns the address of the page with this name. */
  public static Link address(String name) {
    return new Link(name.replace("%", "%25").replace("#", "%23").replace("?", "%3F"), "");
  }

  /** Parses these pages. One that cannot be read or visited is added to the failures. */
  public void read(Collection<String> names, Visitor visitor) {
    readAll(names, Form.BARE, visitor);
  }

  /** Like {@link #read} for all pages, but skips those known by name and file's checksum. */
  public void readUnless(BiPredicate<String, String> isKnown, Visitor visitor) {
    readAll(names(), Form.BARE, isKnown, visitor);
  }

  /** Returns the checksum of a page that has been {@link #read}, without refpeek's tag. */
  public String checksumOf(String name) {
    return requireNonNull(checksums.get(name));
  }

  /** Says where a page that was not parsed redirects to, or "". */
  public void setRedirect(String name, String redirect) {
    redirects.put(name, redirect);
  }

  /** Like {@link #read}, but the visitor also sees the tags that inject added. */
  public void readWithTags(Collection<String> names, Visitor visitor) {
    readAll(names, Form.WITH_TAGS, visitor);
  }

  /** Like {@link #readWithTags}, and each element knows its line, which takes time and memory. */
  public void readWithLines(Collection<String> names, Visitor visitor) {
    readAll(names, Form.WITH_LINES, visitor);
  }

  private void readAll(Collection<String> names, Form form, Visitor visitor) {
    readAll(names, form, (name, checksum) -> false, visitor);
  }

  private void readAll(
      Collection<String> names, Form form, BiPredicate<String, String> isKnown, Visitor visitor) {
    Map<Boolean, List<String>> bySize =
        names.stream()
            .filter(name -> !failures.containsKey(file(name)))
            // A large page that came last would keep one thread busy, and the others waiting.
            .sorted(comparingLong(this::lengthOf).reversed())
            .collect(partitioningBy(this::isHuge));
    Runtime java = Runtime.getRuntime();
    long threads = Math.min(java.availableProcessors(), java.maxMemory() / HEAP_PER_THREAD);
    ForkJoinPool pool = new ForkJoinPool((int) Math.max(1, threads));
    try {
      bySize.getOrDefault(false, List.of()).stream()
          .map(name -> pool.submit(() -> readOne(name, form, isKnown, visitor)))
          .toList()
          .forEach(task -> task.join());
    } finally {
      pool.shutdown();
    }
    // These get the heap to themselves, so that none is blamed for another's size.
    bySize.getOrDefault(true, List.of()).forEach(name -> readOne(name, form, isKnown, visitor));
  }

  private boolean isHuge(String name) {
    return Heap.mayBeFilledBy(lengthOf(name));
  }

  private @Nullable ParsedPage parse(String name, Form form, BiPredicate<String, String> isKnown)
      throws IOException {
    if (form == Form.WITH_LINES) {
      return PageReader.readWithLines(file(name));
    }
    byte[] bytes = Files.readAllBytes(file(name));
    if (isKnown.test(name, Digests.checksum(bytes))) {
      return null;
    }
    byte[] bare = Page.of(name, bytes).withoutTag().bytes();
    if (form == Form.BARE) {
      checksums.put(name, Digests.checksum(bare));
    } else {
      hashes.computeIfAbsent(name, unused -> Digests.shortHash(bare));
    }
    return PageReader.of(name, form == Form.BARE ? bare : bytes);
  }

  private void readOne(
      String name, Form form, BiPredicate<String, String> isKnown, Visitor visitor) {
    try {
      ParsedPage page = parse(name, form, isKnown);
      if (page == null) {
        return;
      }
      // The heap check passed at the first parse. Later, results have rightly used that room.
      boolean isNewTree = parsed.add(name) || form == Form.WITH_LINES;
      if (isNewTree && isHuge(name)) {
        Heap.requireRoom();
      }
      redirects.put(name, page.redirect());
      visitor.visit(name, page);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      failures.put(file(name), failure);
    }
  }

  /** Returns the names of the pages that have been parsed. */
  public Set<String> parsed() {
    return parsed;
  }

  public Map<Path, Throwable> failures() {
    return failures;
  }

  /**
   * Returns format 1's hash of the pages read with tags, and of the options that shape excerpts.
   */
  public String hash(Corrections corrections) {
    return Digests.shortHash(
        hashes.entrySet().stream()
            .map(page -> page.getValue() + page.getKey())
            .collect(joining("\0", "", corrections.stamp()))
            .getBytes(UTF_8));
  }

  /** Returns the page that a host serves for a link: the file, path.html, or a folder's index. */
  public @Nullable String pageAt(Link link) {
    String name = link.fileName().replaceAll("//+", "/");
    for (String page : List.of(name, name + ".html")) {
      if (files.containsKey(page)) {
        return page;
      }
    }
    String folder = name.isEmpty() || name.endsWith("/") ? name : name + "/";
    return Site.INDEX_PAGES.stream()
        .map(folder::concat)
        .filter(files::containsKey)
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns where the redirect stubs that have been read lead. That is the link itself if it names
   * no stub, a stub if they form a loop, and null if they lead to another site.
   */
  public @Nullable Link follow(Link start) {
    Link link = start;
    for (int steps = 0; steps < MAX_REDIRECTS; steps++) {
      String page = pageAt(link);
      if (page == null || !isStub(page)) {
        break;
      }
      String redirect = redirects.getOrDefault(page, "");
      Link next = address(page).resolve(redirect);
      if (next == null) {
        return null;
      }
      link = redirect.contains("#") ? next : new Link(next.path(), link.fragment());
    }
    return link;
  }

  public boolean isStub(String name) {
    return !redirects.getOrDefault(name, "").isEmpty();
  }
}
