package refpeek.pages.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.Site;

/** Compares peeks with their targets' own pages: a sample, or with -Doracle=all every anchor. */
@Tag("browser")
class OracleTest {
  private static final int STRIDE = "all".equals(System.getProperty("oracle")) ? 1 : 9;

  /** Fonts, pictures and a still excerpt's formulae may come a moment after the text. */
  private static final int SECOND_LOOKS = 5;

  private final StringBuilder table =
      new StringBuilder(
          String.format(
              "%-9s %-6s %7s %5s %8s%n", "Site", "Scheme", "Anchors", "Live", "Agreeing"));
  private final List<String> disagreements = new ArrayList<>();
  private int compared;

  @Test
  void peeksShowWhatTheirOwnPagesShow() throws Exception {
    for (ScriptedSite site : ScriptedSite.values()) {
      try (Site host = new Site()) {
        site.serve(host);
        try (Reader reader = new Reader(host)) {
          compare(reader, site, "light", sample(reader.anchors(), 1));
        }
        try (Reader reader = new Reader(host)) {
          reader.turnDark(site.darkSwitch);
          compare(reader, site, "dark", sample(reader.anchors(), 8));
        }
      }
    }
    String report = table + String.join("\n", disagreements);
    System.out.println(report);
    assertThat(1 - (double) disagreements.size() / compared)
        .as("the share that agrees%n%s", report)
        .isGreaterThanOrEqualTo(0.99);
  }

  private static List<String> sample(List<String> anchors, int offset) {
    assertThat(anchors).hasSizeGreaterThanOrEqualTo(25);
    return IntStream.range(0, anchors.size())
        .filter(i -> i % STRIDE == offset % STRIDE)
        .mapToObj(anchors::get)
        .toList();
  }

  private void compare(Reader reader, ScriptedSite site, String scheme, List<String> anchors) {
    int live = 0;
    int agreeing = 0;
    for (String anchor : anchors) {
      Optional<String> difference = difference(reader, anchor);
      boolean isLive = reader.isPeekLive();
      live += isLive ? 1 : 0;
      if (difference.isEmpty()) {
        agreeing++;
      } else {
        disagreements.add(
            String.format(
                "%s %s %s (%s): %s",
                site, scheme, anchor, isLive ? "live" : "still", difference.get()));
      }
    }
    compared += anchors.size();
    table.append(
        String.format("%-9s %-6s %7d %5d %8d%n", site, scheme, anchors.size(), live, agreeing));
  }

  private static Optional<String> difference(Reader reader, String anchor) {
    Original original = reader.follow(anchor);
    reader.peek(anchor);
    Optional<String> difference = original.differenceFrom(reader.readPeek());
    for (int look = 0; look < SECOND_LOOKS && difference.isPresent(); look++) {
      reader.pause();
      difference = original.differenceFrom(reader.readPeek());
    }
    return difference;
  }
}
