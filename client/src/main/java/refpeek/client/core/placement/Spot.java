package refpeek.client.core.placement;

/**
 * Where a link is.
 *
 * @param link the box around all lines of the link
 * @param icon what the window is set off from: the icon, or one of the link's lines
 * @param rightToLeft whether words, or in vertical writing lines, follow each other leftwards
 */
public record Spot(Rect link, Rect icon, boolean rightToLeft, boolean isVertical) {
  public Spot moved(double x, double y) {
    return new Spot(link.moved(x, y), icon.moved(x, y), rightToLeft, isVertical);
  }

  public Spot onScreen(Viewport viewport) {
    return new Spot(viewport.toScreen(link), viewport.toScreen(icon), rightToLeft, isVertical);
  }
}
