package refpeek.pages.htmlunit;

import java.util.Arrays;

/** A rectangle in the viewport's pixels. */
record Box(double left, double top, double width, double height) {
  /** Reads four numbers with commas between them, each ending in "px". */
  static Box parse(String text) {
    double[] numbers =
        Arrays.stream(text.replace("px", "").split(",")).mapToDouble(Double::parseDouble).toArray();
    return new Box(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  Box moved(double x, double y) {
    return new Box(left + x, top + y, width, height);
  }
}
