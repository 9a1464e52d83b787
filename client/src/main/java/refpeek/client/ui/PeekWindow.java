package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Labels;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Listener;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Style;
import refpeek.client.placement.Rect;

/**
 * The elements of one window. While it is only being prepared, it is hidden and has none of the
 * public classes.
 */
final class PeekWindow {
  final Element element = Browser.document().createElement("div");
  final Element bar;
  final Element title;
  @Nullable Element frame;
  String state = "";

  private final Labels labels;

  private final Element content;

  PeekWindow(Labels labels) {
    this.labels = labels;

    element.setClassName("sp-window");
    element.setAttribute("role", "dialog");
    element.setAttribute("tabindex", "-1");
    setVisible(false);
    bar = Dom.append(element, "div", "sp-bar");
    title = Dom.append(bar, "a", "sp-title");
    content = Dom.append(element, "div", "sp-content");
  }

  Element addButton(String className, String outline, String label, Listener onClick) {
    Element button = Dom.append(bar, "button", className);
    button.setAttribute("type", "button");
    button.setAttribute("title", labels.get(label));
    button.setAttribute("aria-label", labels.get(label));
    button.appendChild(Glyphs.draw(outline));
    button.addEventListener("click", onClick);
    return button;
  }

  void show() {
    element.getClassList().add("sp-modal");
    nameFrame();
  }

  void mount(Element newFrame) {
    content.setTextContent("");
    frame = newFrame;
    nameFrame();
    content.appendChild(newFrame);
  }

  /** Shows a label's text and a link, in place of the frame. The title leads there too. */
  void showMessage(String label, String linkLabel, String address) {
    content.setTextContent("");
    frame = null;
    Element message = Dom.append(content, "div", "sp-message");
    message.setAttribute("role", "alert");
    message.setTextContent(labels.get(label) + " ");
    Element link = Dom.append(message, "a", "");
    link.setTextContent(labels.get(linkLabel));
    link.setAttribute("href", address);
    title.setAttribute("href", address);
  }

  /** Names the window. Blank text leaves the name as it is. */
  void setTitle(String text) {
    if (Regex.finds("\\S", text)) {
      title.setTextContent(text);
      element.setAttribute("aria-label", text);
      nameFrame();
    }
  }

  void setState(String newState) {
    state = newState;
    element.setAttribute("data-state", newState);
  }

  void setVisible(boolean visible) {
    element.getStyle().setProperty("visibility", visible ? "" : "hidden");
  }

  Rect contentRect() {
    return Geometry.of(content);
  }

  /** Returns the window's height for content of this height; 0 stays 0, for no limit. */
  double heightFor(double contentHeight) {
    return contentHeight == 0
        ? 0
        : (int) (contentHeight + Geometry.of(element).height() - contentRect().height() + 1.5);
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

  private void nameFrame() {
    if (frame != null) {
      frame.setAttribute("title", title.getTextContent());
      frame.getClassList().toggle("sp-iframe", element.matches(".sp-modal"));
    }
  }
}
