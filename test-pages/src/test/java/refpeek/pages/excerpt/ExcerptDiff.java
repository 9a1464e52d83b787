package refpeek.pages.excerpt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/**
 * Prints the anchors whose excerpts differ between two jars. bin/excerpt-diff runs it as a single
 * source file, so it uses no other class of this project.
 */
public final class ExcerptDiff {
  private static final int LENGTH = 8000;
  private static final int QUOTED = 40;

  private ExcerptDiff() {}

  /** Takes the old jar, the new jar, the most pages to take of a manual, and the manuals. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Build before = Build.load(Path.of(arguments[0]));
    Build after = Build.load(Path.of(arguments[1]));
    int mostPages = Integer.parseInt(arguments[2]);
    List<String> summaries = new ArrayList<>();
    for (int i = 3; i < arguments.length; i++) {
      summaries.add(compare(before, after, Path.of(arguments[i]).toRealPath(), mostPages));
    }
    summaries.forEach(System.out::println);
  }

  /** Prints a line for each changed anchor, and returns the manual's summary. */
  private static String compare(Build before, Build after, Path manual, int mostPages)
      throws IOException, ReflectiveOperationException {
    Map<Path, Set<String>> linked = linkedAnchors(manual);
    List<Path> pages = spread(List.copyOf(linked.keySet()), mostPages);
    int anchors = 0;
    int changed = 0;
    for (Path page : pages) {
      for (String fragment : linked.get(page)) {
        List<String> changes =
            after.outcome(page, fragment).changesFrom(before.outcome(page, fragment));
        anchors++;
        if (!changes.isEmpty()) {
          changed++;
          System.out.printf("%s#%s\t%s%n", page, fragment, String.join("; ", changes));
        }
      }
    }
    return String.format(
        "%s: %d of %d anchors changed, on %d of %d pages compared",
        manual, changed, anchors, pages.size(), linked.size());
  }

  private static List<Path> spread(List<Path> pages, int most) {
    int count = Math.min(most, pages.size());
    return IntStream.range(0, count)
        .mapToObj(i -> pages.get((int) ((long) i * pages.size() / count)))
        .toList();
  }

  /** Returns, for each page, the fragments that the manual links to; "" is the page itself. */
  private static Map<Path, Set<String>> linkedAnchors(Path manual) throws IOException {
    Map<Path, Set<String>> fragments = new HashMap<>();
    try (Stream<Path> files = Files.walk(manual)) {
      files
          .filter(file -> file.toString().endsWith(".html") && Files.isRegularFile(file))
          .forEach(page -> fragments.put(page, new TreeSet<>()));
    }
    for (Path page : fragments.keySet()) {
      for (String href : Jsoup.parse(page).select("a[href]").eachAttr("href")) {
        String[] parts = href.strip().split("#", 2);
        Set<String> ofTarget = fragments.get(fileAt(page, parts[0].replaceFirst("\\?.*", "")));
        if (ofTarget != null) {
          ofTarget.add(parts.length > 1 ? parts[1] : "");
        }
      }
    }
    fragments.values().removeIf(Set::isEmpty);
    return new TreeMap<>(fragments);
  }

  /** Returns null if no file could have that name. */
  private static Path fileAt(Path page, String path) {
    // URLDecoder is made for forms: it takes a plus for a space, and refuses a lone percent sign.
    String name =
        URLDecoder.decode(path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    try {
      return name.isEmpty()
          ? page
          : page.resolveSibling(name.endsWith("/") ? name + "index.html" : name).normalize();
    } catch (InvalidPathException noName) {
      return null;
    }
  }

  /** One jar's PageLoader, in a class loader of its own. */
  private record Build(Object loader) {
    static Build load(Path jar) throws IOException, ReflectiveOperationException {
      ClassLoader classes =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      return new Build(
          classes.loadClass("refpeek.server.excerpt.PageLoader").getConstructor().newInstance());
    }

    Outcome outcome(Path file, String fragment) throws ReflectiveOperationException {
      try {
        Object page = loader.getClass().getMethod("page", Path.class).invoke(loader, file);
        Object excerpt =
            page.getClass()
                .getMethod("excerpt", String.class, int.class)
                .invoke(page, fragment, LENGTH);
        if (excerpt == null) {
          return new Outcome("no such anchor", false, "", "");
        }
        String state = get(excerpt, "isCut").equals("true") ? "cut" : "whole";
        return new Outcome(state, false, get(excerpt, "title"), get(excerpt, "text"));
      } catch (InvocationTargetException thrown) {
        return new Outcome(squeeze("throws " + thrown.getCause()), true, "", "");
      }
    }

    private static String get(Object excerpt, String method) throws ReflectiveOperationException {
      return squeeze(excerpt.getClass().getMethod(method).invoke(excerpt).toString());
    }

    private static String squeeze(String text) {
      return text.replaceAll("\\s+", " ").strip();
    }
  }

  /** What one jar makes of one anchor. */
  private record Outcome(String state, boolean hasThrown, String title, String text) {
    List<String> changesFrom(Outcome old) {
      List<String> changes = new ArrayList<>();
      if (hasThrown || !state.equals(old.state)) {
        changes.add(old.state + " -> " + state);
      }
      if (!title.equals(old.title)) {
        changes.add(String.format("title \"%s\" -> \"%s\"", old.title, title));
      }
      if (text.length() != old.text.length()) {
        changes.add(String.format("length %d -> %d", old.text.length(), text.length()));
      }
      int first = Arrays.mismatch(old.text.toCharArray(), text.toCharArray());
      if (first >= 0) {
        changes.add(String.format("at %d \"%s\" -> \"%s\"", first, old.from(first), from(first)));
      }
      return changes;
    }

    private String from(int position) {
      return text.substring(position, Math.min(text.length(), position + QUOTED));
    }
  }
}
