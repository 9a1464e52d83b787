package refpeek.pages.oracle;

import com.microsoft.playwright.Page;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import refpeek.pages.support.Site;

/** Judges an open peek by one screenshot. It shares no code with what it judges. */
public final class Pixels {
  private static final double MIN_CONTRAST = 3;
  private static final double MIN_WIDTH_SHARE = 0.7;

  /** Per channel, out of 255. Rounding in a blended colour stays below it. */
  private static final int COLOUR_TOLERANCE = 3;

  /** The boxes of closely set lines overlap, though their letters do not. */
  private static final double MAX_SHARED_HEIGHT = 0.4;

  /** A single character may be too thin to fill any pixel with its colour. */
  private static final Pattern WORDS = Pattern.compile("[\\p{L}\\d].*[\\p{L}\\d]");

  /** A window follows its content's size some frames late, and could move during the screenshot. */
  private static final String AT_REST =
      """
      async () => {
        const peek = [...document.querySelectorAll('.sp-modal')].at(-1);
        const places = new Set();
        for (let frame = 0; frame < 4; frame++) {
          places.add(JSON.stringify(peek.getBoundingClientRect()));
          await new Promise(requestAnimationFrame);
        }
        return places.size === 1;
      }
      """;

  private static final int MAX_MOVES = 100;

  /** One line of text. {@code room} is null unless it is running text. */
  private record Line(String text, Rectangle2D box, Number room) {
    static Line of(Map<?, ?> line) {
      return new Line((String) line.get("text"), boxOf(line.get("box")), (Number) line.get("room"));
    }
  }

  private final Picture picture;
  private final Rectangle2D bar;
  private final Rectangle2D content;
  private final List<Line> lines;
  private final List<String> faults = new ArrayList<>();

  private Pixels(Picture picture, Map<?, ?> layout) {
    this.picture = picture;
    bar = boxOf(layout.get("bar"));
    content = boxOf(layout.get("content"));
    lines = ((List<?>) layout.get("lines")).stream().map(row -> Line.of((Map<?, ?>) row)).toList();
  }

  /** Returns what is wrong in the topmost peek. Each fault starts with the name of its check. */
  public static List<String> faults(Page page) {
    awaitRest(page);
    Pixels pixels = new Pixels(Picture.of(page), layoutOf(page));
    pixels.checkContrast();
    pixels.checkBackground();
    pixels.checkWidth();
    pixels.checkOverlap();
    return pixels.faults;
  }

  private static void awaitRest(Page page) {
    for (int moves = 0; !(Boolean) page.evaluate(AT_REST); moves++) {
      if (moves == MAX_MOVES) {
        throw new AssertionError("The peek never comes to rest.");
      }
    }
  }

  private void checkContrast() {
    for (Line line : lines) {
      double contrast = picture.contrast(line.box());
      if (contrast < MIN_CONTRAST && WORDS.matcher(line.text()).find()) {
        faults.add(String.format("contrast: %.1f in \"%s\"", contrast, line.text()));
      }
    }
  }

  private void checkBackground() {
    Color above = picture.background(bar);
    // A code block may cover most of the content, and in some themes its side margins too.
    Color beside =
        picture.background(
            new Rectangle2D.Double(content.getX(), content.getY(), 8, content.getHeight()));
    Color below =
        beside.equals(above)
            ? beside
            : picture.background(
                new Rectangle2D.Double(content.getX(), content.getY(), content.getWidth(), 8));
    if (Math.abs(above.getRed() - below.getRed()) > COLOUR_TOLERANCE
        || Math.abs(above.getGreen() - below.getGreen()) > COLOUR_TOLERANCE
        || Math.abs(above.getBlue() - below.getBlue()) > COLOUR_TOLERANCE) {
      faults.add(
          String.format(
              "ground: the bar is #%06x, the content #%06x",
              above.getRGB() & 0xffffff, below.getRGB() & 0xffffff));
    }
  }

  private void checkWidth() {
    for (Line line : lines) {
      double share = line.room() == null ? 1 : line.room().doubleValue() / content.getWidth();
      if (share < MIN_WIDTH_SHARE) {
        faults.add(String.format("width: %.0f %% for \"%s\"", 100 * share, line.text()));
      }
    }
  }

  private void checkOverlap() {
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      for (Line earlier : lines.subList(0, i)) {
        Rectangle2D shared = line.box().createIntersection(earlier.box());
        double height = Math.min(line.box().getHeight(), earlier.box().getHeight());
        if (shared.getWidth() > 2 && shared.getHeight() > MAX_SHARED_HEIGHT * height) {
          faults.add(String.format("overlap: \"%s\" and \"%s\"", earlier.text(), line.text()));
        }
      }
    }
  }

  private static Map<?, ?> layoutOf(Page page) {
    try {
      return (Map<?, ?>) page.evaluate(Files.readString(Site.FIXTURES.resolve("oracle/lines.js")));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Rectangle2D boxOf(Object edges) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        edge(edges, "left"), edge(edges, "top"), edge(edges, "right"), edge(edges, "bottom"));
    return box;
  }

  private static double edge(Object edges, String name) {
    return ((Number) ((Map<?, ?>) edges).get(name)).doubleValue();
  }
}
