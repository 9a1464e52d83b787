package refpeek.pages.oracle;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import javax.imageio.ImageIO;

/**
 * A screenshot, and the colours in its parts.
 *
 * @param density the device pixels per CSS pixel
 */
record Picture(BufferedImage image, double density) {
  static Picture of(Page page) {
    byte[] png =
        page.screenshot(new Page.ScreenshotOptions().setAnimations(ScreenshotAnimations.DISABLED));
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
      return new Picture(image, (double) image.getWidth() / page.viewportSize().width);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Returns the colour that covers most of the box. */
  Color background(Rectangle2D box) {
    Map<Integer, Long> counts =
        Arrays.stream(pixels(box)).boxed().collect(groupingBy(rgb -> rgb, counting()));
    return new Color(Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  /** Returns WCAG's ratio for the colour with the most contrast, since letters are antialiased. */
  double contrast(Rectangle2D box) {
    double background = luminance(background(box)) + 0.05;
    return Arrays.stream(pixels(box))
        .distinct()
        .mapToDouble(rgb -> luminance(new Color(rgb)) + 0.05)
        .map(ink -> Math.max(ink / background, background / ink))
        .max()
        .orElseThrow();
  }

  private int[] pixels(Rectangle2D box) {
    Rectangle part =
        new Rectangle(
                (int) Math.round(box.getX() * density),
                (int) Math.round(box.getY() * density),
                (int) (box.getWidth() * density),
                (int) (box.getHeight() * density))
            .intersection(new Rectangle(image.getWidth(), image.getHeight()));
    if (part.isEmpty()) {
      throw new AssertionError("A part of the peek is off the screen: " + box);
    }
    return image.getRGB(part.x, part.y, part.width, part.height, null, 0, part.width);
  }

  private static double luminance(Color colour) {
    return 0.2126 * linear(colour.getRed())
        + 0.7152 * linear(colour.getGreen())
        + 0.0722 * linear(colour.getBlue());
  }

  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
