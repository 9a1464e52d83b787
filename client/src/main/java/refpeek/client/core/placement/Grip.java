package refpeek.client.core.placement;

/** An edge or corner by which a window is resized. */
public enum Grip {
  LEFT(-1, 0),
  RIGHT(1, 0),
  TOP(0, -1),
  TOP_LEFT(-1, -1),
  TOP_RIGHT(1, -1),
  BOTTOM(0, 1),
  BOTTOM_LEFT(-1, 1),
  BOTTOM_RIGHT(1, 1);

  private final int across;
  private final int down;

  Grip(int across, int down) {
    this.across = across;
    this.down = down;
  }

  public boolean movesLeft() {
    return across < 0;
  }

  public boolean movesRight() {
    return across > 0;
  }

  public boolean movesTop() {
    return down < 0;
  }

  public boolean movesBottom() {
    return down > 0;
  }

  /**
   * Returns the window with this grip moved, within the area and to no less than the least size.
   */
  Rect drag(Rect from, double x, double y, Rect area) {
    return new Rect(
        movesLeft()
            ? Rect.clamp(from.left() + x, area.left(), from.right() - Size.MIN_WIDTH)
            : from.left(),
        movesTop()
            ? Rect.clamp(from.top() + y, area.top(), from.bottom() - Size.MIN_HEIGHT)
            : from.top(),
        movesRight()
            ? Rect.clamp(from.right() + x, from.left() + Size.MIN_WIDTH, area.right())
            : from.right(),
        movesBottom()
            ? Rect.clamp(from.bottom() + y, from.top() + Size.MIN_HEIGHT, area.bottom())
            : from.bottom());
  }
}
