package refpeek.pages.excerpt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import refpeek.client.jvm.PageExcerpt;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.pages.support.RealSite;
import refpeek.server.excerpt.PageLoader;
import refpeek.server.excerpt.PageLoader.Address;
import refpeek.server.excerpt.PageReader;

/**
 * Every distinct anchor that a real site links to goes through the rules. What the page has is
 * judged by reading on from the anchor, with none of the rules' code.
 */
@Tag("browser")
class SweepTest {
  private static final String HEADING = "h1,h2,h3,h4,h5,h6";
  private static final String TITLE = HEADING + ",p.rubric,dt,summary";
  private static final String NOT_CONTENT =
      "head,script,style,noscript,nav,footer,[role=navigation],[role=contentinfo],.footer";

  private int anchors;
  private int broken;
  private int withMore;
  private final List<String> misses = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "ATTRS", "STRUCTLOG", "MKDOCS", "JSOUP"})
  void linkedAnchorsGiveMoreThanABareHeading(RealSite site) throws IOException {
    sweep(site.root().toRealPath());
    System.out.printf(
        "%s: %d anchors, %d broken, %d with more on the page, misses: %s%n",
        site, anchors, broken, withMore, misses);
    assertThat(withMore).isGreaterThan(100);
    assertThat(misses).hasSizeLessThanOrEqualTo(withMore / 200);
  }

  private void sweep(Path root) throws IOException {
    PageLoader loader = new PageLoader();
    for (var linked : linkedAnchors(root).entrySet()) {
      for (String fragment : linked.getValue()) {
        Address address = loader.follow(new Address(linked.getKey(), fragment));
        judge(root.relativize(address.file()), loader.page(address.file()), address.fragment());
      }
    }
  }

  private void judge(Path file, ParsedPage page, String fragment) {
    anchors++;
    PageExcerpt excerpt = page.excerpt(fragment, Excerpt.USUAL_LENGTH);
    boolean isRich = excerpt != null && excerpt.body().nodeStream().anyMatch(SweepTest::isProse);
    if (isRich) {
      withMore++;
      return;
    }
    Element target = target(page, fragment);
    if (target == null) {
      broken++;
    } else if (target.closest(NOT_CONTENT) == null && hasMore(target)) {
      withMore++;
      misses.add(file + "#" + fragment);
    }
  }

  private static Map<Path, Set<String>> linkedAnchors(Path root) throws IOException {
    Map<Path, Set<String>> linked = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".html")).toList()) {
        for (String href : PageReader.read(file).document().select("a[href]").eachAttr("href")) {
          try {
            Address address = PageLoader.resolve(file, href);
            if (address.file().startsWith(root)) {
              linked
                  .computeIfAbsent(address.file(), key -> new TreeSet<>())
                  .add(address.fragment());
            }
          } catch (IOException noPageOfThisSite) {
            // Other sites and downloads are not swept.
          }
        }
      }
    }
    return linked;
  }

  private static Element target(ParsedPage page, String fragment) {
    String name = URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
    return name.isEmpty()
        ? page.document().body()
        : page.document().stream()
            .filter(element -> name.equals(element.id()) || name.equals(element.attr("name")))
            .findFirst()
            .orElse(null);
  }

  /** Whether prose follows the target before the next heading of its rank, or the next entry. */
  private static boolean hasMore(Element target) {
    Element title = target.closest(TITLE);
    for (Node node = following(target); node != null; node = following(node)) {
      if (isProse(node)) {
        return true;
      }
      if (node instanceof Element element && element.is(TITLE)) {
        if (title == null) {
          title = element;
        } else if (ends(title, element)) {
          return false;
        }
      }
    }
    return false;
  }

  private static boolean ends(Element title, Element later) {
    if (title.is(HEADING)) {
      return later.is(HEADING) && later.tagName().compareTo(title.tagName()) <= 0;
    }
    boolean sharesDefinition = later.is("dt + dt");
    return !sharesDefinition && !later.parents().contains(title.nextElementSibling());
  }

  private static boolean isProse(Node node) {
    boolean shows =
        node instanceof TextNode text
            ? text.text().codePoints().anyMatch(Character::isLetterOrDigit)
            : node.nameIs("img");
    return shows && node.parentElement().closest(TITLE + "," + NOT_CONTENT) == null;
  }

  private static Node following(Node from) {
    Node next = from.firstChild();
    for (Node up = from; next == null && up != null; up = up.parent()) {
      next = up.nextSibling();
    }
    return next;
  }
}
