package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;

/** Makes the icon after a link, and turns it from open to close. */
final class Icons {
  static final String SELECTOR = ".sp-icon-container";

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
    return next != null && new DomNode(next).is(SELECTOR) ? next : null;
  }

  void add(Element link) {
    Element icon = link.getOwnerDocument().createElement(settings.text("iconElement"));
    icon.setClassName("sp-icon-container");
    icon.setAttribute("role", "button");
    icon.setAttribute("tabindex", "0");
    icon.setAttribute("aria-label", settings.labels.get("preview") + ": " + link.getTextContent());
    setExpanded(icon, false);
    link.after(icon);
  }

  void setExpanded(Element icon, boolean expanded) {
    icon.setAttribute("aria-expanded", expanded ? "true" : "false");
    icon.setTextContent("");
    icon.appendChild((expanded ? closeGlyph : openGlyph).cloneNode(true));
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
