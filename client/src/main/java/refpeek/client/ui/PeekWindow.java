package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Listener;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Style;
import refpeek.client.dom.Url;

/** The elements of one window. It is hidden, and no {@code .sp-modal}, until it is shown. */
final class PeekWindow {
  final Element element;
  final Element bar;
  final Element title;
  private final Element content;
  private @Nullable Element frame;

  PeekWindow(Element layer, Url url) {
    element = Dom.append(layer, "div", "sp-window");
    element.setAttribute("role", "dialog");
    element.setAttribute("tabindex", "-1");
    setState("loading");
    setVisible(false);
    bar = Dom.append(element, "div", "sp-bar");
    title = Dom.append(bar, "a", "sp-title");
    title.setAttribute("href", url.getHref());
    content = Dom.append(element, "div", "sp-content");
  }

  Element addButton(String className, String outline, String label, Listener onClick) {
    Element button = Dom.append(bar, "button", className);
    button.setAttribute("type", "button");
    button.setAttribute("title", label);
    button.setAttribute("aria-label", label);
    button.appendChild(Glyphs.draw(outline));
    button.addEventListener("click", onClick, false);
    return button;
  }

  @Nullable Element frame() {
    return frame;
  }

  void mount(Element newFrame) {
    content.setTextContent("");
    frame = newFrame;
    newFrame.setClassName("sp-iframe");
    newFrame.setAttribute("title", title.getTextContent());
    content.appendChild(newFrame);
  }

  /** Names the window. Blank text leaves the name as it is. */
  void setTitle(String text) {
    String name = Regex.replace("^\\s+|\\s+$", text, "");
    if (!name.isEmpty()) {
      title.setTextContent(name);
      element.setAttribute("aria-label", name);
      if (frame != null) {
        frame.setAttribute("title", name);
      }
    }
  }

  void setState(String state) {
    element.setAttribute("data-state", state);
  }

  void setVisible(boolean visible) {
    element.getStyle().setProperty("visibility", visible ? "" : "hidden");
  }

  /** Takes the colours and the type of the reading page's text. */
  void matchTheme(Element main) {
    Element link = main.querySelector("p a[href]");
    Style style = element.getStyle();
    style.setProperty("--sp-backdrop", Dom.backdrop(main));
    style.setProperty("--sp-text", Dom.computed(main, "color"));
    style.setProperty("--sp-link", link == null ? "" : Dom.computed(link, "color"));
    style.setProperty("--sp-family", Dom.computed(main, "font-family"));
  }
}
