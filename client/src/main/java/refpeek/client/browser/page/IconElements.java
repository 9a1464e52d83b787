package refpeek.client.browser.page;

import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.BrowserText;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.TrustedTypes;
import refpeek.client.core.options.Label;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;
import refpeek.client.core.peek.IconState;

/** Makes icon elements, and changes their name and picture. */
final class IconElements {
  private final Settings settings;
  private final String namePrefix;
  private final HTMLElement openPicture;
  private final HTMLElement closePicture;

  IconElements(Settings settings) {
    this.settings = settings;
    namePrefix = settings.label(Label.PREVIEW) + ": ";
    openPicture = picture(settings.iconMarkup().open(), Glyph.PEEK, "sp-icon-open");
    closePicture = picture(settings.iconMarkup().close(), Glyph.CLOSE, "sp-icon-close");
  }

  /** Returns a new icon for the link, which is in no tree yet. */
  HTMLElement create(HTMLElement link) {
    HTMLElement icon =
        Elements.create(
            link.getOwnerDocument(), settings.text(Option.ICON_ELEMENT), "sp-icon-container");
    icon.setAttribute("role", "button");
    icon.setAttribute("tabindex", "0");
    icon.setAttribute("aria-haspopup", "dialog");
    name(icon, link);
    showState(icon, IconState.CLOSED);
    return icon;
  }

  /** Sets the icon's accessible name. */
  void name(HTMLElement icon, HTMLElement link) {
    icon.setAttribute("aria-label", BrowserText.join(namePrefix, link.getTextContent()));
  }

  void showState(HTMLElement icon, IconState state) {
    Elements.setFlag(icon, "aria-expanded", state != IconState.CLOSED);
    icon.setTextContent("");
    icon.appendChild((state == IconState.OPEN ? closePicture : openPicture).cloneNode(true));
  }

  /** The markup is sphinx-peek's setting, which only a site's own script can give. */
  private static HTMLElement picture(String markup, Glyph ours, String className) {
    HTMLElement picture = markup.isEmpty() ? ours.draw() : parse(markup);
    picture.getClassList().add("sp-icon");
    picture.getClassList().add(className);
    return picture;
  }

  private static HTMLElement parse(String markup) {
    HTMLElement holder = Browser.page().createElement("span");
    TrustedTypes.setContent(holder, markup);
    HTMLElement element = holder.querySelector("*");
    return element == null ? holder : element;
  }
}
