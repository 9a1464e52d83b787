package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;

/** Makes the icon after a link, and turns it from open to close. */
final class Icons {
  static final String SELECTOR = ".sp-icon-container";

  /** Read the Docs puts its own preview between a link and our icon. */
  private static final String TOOLTIP = "[data-linkpreview-href]";

  static final int CLOSED = 0;

  /** The peek is there for as long as the link is hovered; a click on the icon makes it stay. */
  static final int PREVIEWED = 1;

  static final int OPEN = 2;

  private final Settings settings;
  private final Element openGlyph;
  private final Element closeGlyph;

  Icons(Settings settings) {
    this.settings = settings;
    openGlyph = glyph(settings.text("iconOpen"), Glyphs.PEEK, "sp-icon-open");
    closeGlyph = glyph(settings.text("iconClose"), Glyphs.CLOSE, "sp-icon-close");
  }

  /** Returns the link's icon, or null. */
  static @Nullable Element of(Element link) {
    Element next = link.getNextSibling();
    return Dom.is(next, SELECTOR) ? next : next != null && Dom.is(next, TOOLTIP) ? of(next) : null;
  }

  /** Returns the icon's link, or null if that is gone. */
  static @Nullable Element linkOf(Element icon) {
    Element before = icon.getPreviousSibling();
    return Dom.is(before, "a")
        ? before
        : before != null && Dom.is(before, TOOLTIP) ? linkOf(before) : null;
  }

  void add(Element link) {
    Element icon = link.getOwnerDocument().createElement(settings.text("iconElement"));
    icon.setClassName("sp-icon-container");
    icon.setAttribute("role", "button");
    icon.setAttribute("tabindex", "0");
    icon.setAttribute("aria-haspopup", "dialog");
    name(icon, link);
    setState(icon, CLOSED);
    link.after(icon);
  }

  void name(Element icon, Element link) {
    icon.setAttribute("aria-label", settings.labels.get("preview") + ": " + link.getTextContent());
  }

  void setState(Element icon, int state) {
    Dom.setFlag(icon, "aria-expanded", state != CLOSED);
    icon.setTextContent("");
    icon.appendChild((state == OPEN ? closeGlyph : openGlyph).cloneNode(true));
  }

  /** The markup is sphinx-peek's setting, which only a site's own script can give. */
  private static Element glyph(String markup, String outline, String className) {
    Element holder = Browser.document().createElement("span");
    if (!markup.isEmpty()) {
      holder.setInnerHTML(markup);
    }
    Element glyph = holder.querySelector("*");
    if (glyph == null) {
      glyph = markup.isEmpty() ? Glyphs.draw(outline) : holder;
    }
    glyph.getClassList().add("sp-icon");
    glyph.getClassList().add(className);
    return glyph;
  }
}
