package refpeek.server.prebuild;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.options.Option;
import refpeek.client.core.prebuilt.PrebuiltAddress;
import refpeek.client.jvm.JvmText;
import refpeek.client.jvm.PageExcerpt;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.page.Corrections;
import refpeek.client.rules.scripts.ScriptNeed;
import refpeek.server.links.Link;
import refpeek.server.links.PageLinks;
import refpeek.server.links.PageOptions;
import refpeek.server.links.SitePages;
import refpeek.server.site.Json;
import refpeek.server.site.UrlPath;
import refpeek.server.tag.Settings;

/** The excerpts that a site's links lead to, dealt out over files. */
public final class Prebuild implements Closeable {
  /** About one excerpt, so that what is fetched ahead brings little else along. */
  private static final int BYTES_PER_FILE = 4_000;

  private static final JvmText TEXT = new JvmText();

  /**
   * Takes each file's name, from the site's root, and its content. Is called from several threads.
   */
  public interface Sink {
    void accept(String name, byte[] content) throws IOException;
  }

  private record Wanted(String key, String fragment, boolean isRedirected) {}

  /** One excerpt's JSON, which lacks only the size that its page will have with the tag. */
  private record Entry(Path page, int length, Spool.Ticket content) {
    String json(int pageSize) throws IOException {
      String upToLastBrace = new String(content.bytes(), 0, length - 1, US_ASCII);
      return upToLastBrace + ",\"size\":" + pageSize + "}";
    }
  }

  /** Most of the heap is left to the pages' trees. */
  private final Spool spool =
      new Spool(
          Runtime.getRuntime().maxMemory() / 16, Path.of(System.getProperty("java.io.tmpdir")));

  private final Set<String> partlyBuilt = ConcurrentHashMap.newKeySet();
  private final Map<String, Entry> entries = new ConcurrentSkipListMap<>();
  private final Stamp stamp;
  private final PageOptions options;

  /** How many pages have each description. One that several have is the site's. */
  private final Map<String, Integer> describedPages = new ConcurrentHashMap<>();

  /** Reads the pages twice: for their links, and then for what those lead to. */
  public Prebuild(SitePages pages, Settings settings, int mostFiles) throws IOException {
    options = PageOptions.belowTags(settings);
    Map<String, List<Wanted>> wanted = byPage(pages, peekedLinks(pages));
    pages.read(
        wanted.keySet(),
        (name, page) -> add(name, pages.file(name), page, wanted.getOrDefault(name, List.of())));
    for (Throwable failure : pages.failures().values()) {
      // No page is to blame for this, so it is said once.
      if (failure instanceof Spool.FullException full) {
        spool.close();
        throw full;
      }
    }
    long length = entries.values().stream().mapToLong(Entry::length).sum();
    stamp =
        new Stamp(
            (int) Math.min(mostFiles, 1 + length / BYTES_PER_FILE),
            pages.hash(
                new Corrections(settings.value(Option.CONTENT), settings.value(Option.OMIT))));
  }

  /** Returns a line for each option that could not be used. */
  public Set<String> warnings() {
    return options.warnings();
  }

  public Stamp stamp() {
    return stamp;
  }

  /** Returns the names of the pages whose excerpts were too large for all of them to be made. */
  public Set<String> partlyBuilt() {
    return partlyBuilt;
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  /**
   * Gives out every file, empty ones too, so that no peek asks for one that is not there.
   *
   * @param pageSizes the length in bytes of each page as it is published, with its tag
   */
  public void write(Map<Path, Integer> pageSizes, Sink sink) throws IOException {
    Map<String, List<Map.Entry<String, Entry>>> files =
        entries.entrySet().stream()
            .collect(groupingBy(entry -> PrebuiltAddress.file(entry.getKey(), stamp.files())));
    AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
    stamp.fileNames().parallelStream()
        .filter(name -> failure.get() == null)
        .forEach(
            name -> {
              try {
                sink.accept(name, contentOf(files.getOrDefault(name, List.of()), pageSizes));
              } catch (IOException unwritten) {
                failure.compareAndSet(null, unwritten);
              }
            });
    IOException first = failure.get();
    if (first != null) {
      throw first;
    }
  }

  private byte[] contentOf(List<Map.Entry<String, Entry>> excerpts, Map<Path, Integer> pageSizes)
      throws IOException {
    StringJoiner content = new StringJoiner(",", stamp.fileStart() + "{", "}}");
    for (Map.Entry<String, Entry> entry : excerpts) {
      int pageSize = pageSizes.getOrDefault(entry.getValue().page(), 0);
      content.add(Json.ascii(entry.getKey()) + ":" + entry.getValue().json(pageSize));
    }
    return content.toString().getBytes(US_ASCII);
  }

  private Set<Link> peekedLinks(SitePages pages) {
    Set<Link> peeked = ConcurrentHashMap.newKeySet();

    pages.read(
        pages.names(),
        (name, page) -> {
          PageLinks links = PageLinks.of(page, SitePages.address(name), options);

          describedPages.merge(page.description(), 1, Integer::sum);

          for (PageLinks.Use use : links.all()) {
            if (!peeked.contains(use.link()) && links.getsPeek(use)) {
              peeked.add(use.link());
            }
          }
        });
    return peeked;
  }

  private static Map<String, List<Wanted>> byPage(SitePages pages, Set<Link> links) {
    Map<String, List<Wanted>> wanted = new HashMap<>();
    // Several spellings may share a key. Sorted, the same one wins in every run.
    for (Link written : links.stream().sorted(Comparator.comparing(Link::toString)).toList()) {
      for (Link link : readings(written)) {
        Link end = pages.follow(link);
        String page = end == null ? null : pages.pageAt(end);
        if (end == null || page == null || pages.isStub(page)) {
          continue;
        }
        // Hosts send a folder with no slash on to its index, whose links start from there.
        boolean isRedirected = !end.equals(link) || page.startsWith(link.fileName() + "/");
        String key = PrebuiltAddress.key(TEXT, link.toString());
        wanted
            .computeIfAbsent(page, unused -> new ArrayList<>())
            .add(new Wanted(key, end.fragment(), isRedirected));
      }
    }
    return wanted;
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

  private void add(String name, Path file, ParsedPage page, List<Wanted> links) throws IOException {

    String corrections = options.correct(page).stamp();
    ExcerptDocument document =
        new ExcerptDocument(
            page,
            describedPages.getOrDefault(page.description(), 0) == 1 ? page.description() : "");
    String url = Arrays.stream(name.split("/", -1)).map(UrlPath::encode).collect(joining("/"));
    for (Wanted link : links) {
      if (page.isExhausted()) {
        partlyBuilt.add(name);
        return;
      }
      PageExcerpt excerpt =
          entries.containsKey(link.key())
              ? null
              : page.excerpt(link.fragment(), Excerpt.USUAL_LENGTH);
      ScriptNeed need = excerpt == null ? ScriptNeed.NONE : page.needOf(excerpt);
      String html = excerpt == null || excerpt.isBlank() ? null : document.write(excerpt, need);
      if (excerpt != null && html != null) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("html", html);
        if (link.isRedirected()) {
          fields.put("url", url);
        }
        if (excerpt.isCut()) {
          fields.put("cut", true);
        }
        if (need == ScriptNeed.PAGE) {
          fields.put("live", true);
        }
        if (!corrections.isEmpty()) {
          fields.put("options", corrections);
        }
        byte[] json = Json.ascii(fields).getBytes(US_ASCII);
        entries.put(link.key(), new Entry(file, json.length, spool.put(json)));
      }
    }
  }
}
