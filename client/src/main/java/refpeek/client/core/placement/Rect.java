package refpeek.client.core.placement;

/** A rectangle in CSS pixels. */
public record Rect(double left, double top, double right, double bottom) {
  /** An empty rectangle at the origin. */
  public static final Rect NONE = new Rect(0, 0, 0, 0);

  public static Rect at(double left, double top, double width, double height) {
    return new Rect(left, top, left + width, top + height);
  }

  /** Whether no edge is as much as half a pixel from the other's. */
  public boolean isCloseTo(Rect other) {
    return Math.max(
            Math.max(Math.abs(left - other.left), Math.abs(right - other.right)),
            Math.max(Math.abs(top - other.top), Math.abs(bottom - other.bottom)))
        < 0.5;
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Rect moved(double x, double y) {
    return new Rect(left + x, top + y, right + x, bottom + y);
  }

  public Rect scaled(double factor) {
    return new Rect(left * factor, top * factor, right * factor, bottom * factor);
  }

  /** Returns this rectangle with x and y exchanged. */
  Rect transposed() {
    return new Rect(top, left, bottom, right);
  }

  public boolean overlaps(Rect other) {
    return left < other.right()
        && right > other.left()
        && top < other.bottom()
        && bottom > other.top();
  }

  /** Returns how far a point is from this rectangle: the horizontal plus the vertical distance. */
  public double distanceTo(double x, double y) {
    return Math.abs(x - clamp(x, left, right)) + Math.abs(y - clamp(y, top, bottom));
  }

  /** Returns this rectangle shifted into the area, and shrunk only if it is the larger. */
  public Rect keptIn(Rect area) {
    double width = clamp(area.width(), 0, width());
    double height = clamp(area.height(), 0, height());
    double x = clamp(left, area.left(), area.right() - width);
    double y = clamp(top, area.top(), area.bottom() - height);
    return new Rect(x, y, x + width, y + height);
  }

  /** Limits a value to a range. Where the range is empty, its low end wins. */
  static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(value, high));
  }
}
