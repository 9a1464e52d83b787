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
}
