package refpeek.client.core.placement;

/** The size that a window would like. Between the two heights, its content decides. */
public record Size(int width, int leastHeight, int mostHeight) {
  static final int MIN_WIDTH = 200;
  static final int MIN_HEIGHT = 80;

  static Size exactly(double width, double height) {
    int high = (int) (Math.max(height, MIN_HEIGHT) + 0.5);
    return new Size((int) (Math.max(width, MIN_WIDTH) + 0.5), high, high);
  }

  /** Takes the height at which the content just fits, or 0 if it has no end. */
  double heightFor(double needed) {
    return needed == 0 ? mostHeight : Rect.clamp(needed, leastHeight, mostHeight);
  }

  /**
   * Returns what other peeks should make of a height that the reader has given to this content.
   * Where it cuts the content off it is a limit, and where it leaves room it is a minimum.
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
