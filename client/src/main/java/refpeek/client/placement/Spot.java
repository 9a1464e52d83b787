package refpeek.client.placement;

/** Where a link is, in the viewport of the reading page. */
public final class Spot {
  /** The box around all lines of the link. */
  public final Rect link;

  /** What the window is set off from: the icon, or without one the link's last line. */
  public final Rect icon;

  public final boolean rightToLeft;

  public Spot(Rect link, Rect icon, boolean rightToLeft) {
    this.link = link;
    this.icon = icon;
    this.rightToLeft = rightToLeft;
  }

  public Spot moved(double x, double y) {
    return new Spot(link.moved(x, y), icon.moved(x, y), rightToLeft);
  }
}
