package refpeek.client.core.placement;

/**
 * Where a link is.
 *
 * @param link the box around all lines of the link
 * @param icon what the window is set off from: the icon, or without one the link's last line
 */
public record Spot(Rect link, Rect icon, boolean rightToLeft) {
  public Spot moved(double x, double y) {
    return new Spot(link.moved(x, y), icon.moved(x, y), rightToLeft);
  }
}
