package refpeek.client.core.placement;

/** The size that a window would like. Between the two heights, its content decides. */
public record Size(int width, int leastHeight, int mostHeight) {
  static final int MIN_WIDTH = 200;
  static final int MIN_HEIGHT = 80;

  static Size exactly(double width, double height) {
    int high = (int) (Math.max(height, MIN_HEIGHT) + 0.5);
    return new Size((int) (Math.max(width, MIN_WIDTH) + 0.5), high, high);
  }

  /** {@code needed} is the content's height, or 0 if it is unbounded. */
  double heightFor(double needed) {
    return needed == 0 ? mostHeight : Rect.clamp(needed, leastHeight, mostHeight);
  }

  /**
   * Returns the size for later peeks, after the reader has dragged this one to a height. A height
   * that cuts the content off becomes the maximum, and one that leaves room the minimum.
   */
  Size withDraggedHeight(int height, double needed) {
    return needed > 0 && height > needed
        ? new Size(width, height, Math.max(height, mostHeight))
        : new Size(width, 0, height);
  }

  Size withWidth(int other) {
    return new Size(other, leastHeight, mostHeight);
  }
}
