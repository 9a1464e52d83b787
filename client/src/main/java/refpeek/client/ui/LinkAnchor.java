package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Boxes;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.placement.Rect;
import refpeek.client.placement.Spot;

/** A link in a document that this script can reach. */
final class LinkAnchor extends Anchor {
  final Element link;
  private final Icons icons;

  /** Returns null unless the node is a link to a page. */
  static @Nullable LinkAnchor of(@Nullable Element link, Icons icons) {
    Url url = link == null || link.getNodeType() != 1 ? null : Urls.of(link);
    return link == null || url == null ? null : new LinkAnchor(link, url, icons);
  }

  private LinkAnchor(Element link, Url url, Icons icons) {
    super(url, link.getTextContent(), link);
    this.link = link;
    this.icons = icons;
  }

  @Override
  @Nullable Spot spot() {
    Boxes lines = link.getClientRects();
    if (lines.getLength() == 0) {
      return null;
    }
    Element icon = Icons.of(link);
    Rect whole = Geometry.of(link);
    Rect end = icon == null ? Geometry.of(lines.get(lines.getLength() - 1)) : Geometry.of(icon);
    return Geometry.isInView(link, whole) || Geometry.isInView(link, end)
        ? new Spot(whole, end, Dom.computed(link, "direction").equals("rtl"))
        : null;
  }

  @Override
  boolean isGone() {
    return !Dom.isInDocument(link) || link.getOwnerDocument().getDefaultView() == null;
  }

  @Override
  void setState(int state) {
    Element icon = Icons.of(link);
    if (icon != null) {
      icons.setState(icon, state);
    }
  }

  @Override
  void focus() {
    Element icon = Icons.of(link);
    (icon == null ? link : icon).focusInPlace();
  }
}
