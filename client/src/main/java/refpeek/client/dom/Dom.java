package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import refpeek.client.excerpt.Pages;

/** Small steps on the DOM that several packages share. */
public final class Dom {
  /** Takes elements one by one. */
  public interface Visitor {
    void visit(Element element);
  }

  private Dom() {}

  /** Appends a new element of that class to parent. */
  public static Element append(Element parent, String tag, String className) {
    Element child = parent.getOwnerDocument().createElement(tag);
    child.setClassName(className);
    return parent.appendChild(child);
  }

  /** Whether the node is an element that matches. */
  public static boolean is(@Nullable Element node, String selector) {
    return node != null && node.getNodeType() == 1 && node.matches(selector);
  }

  /** Sets an ARIA state. */
  public static void setFlag(Element element, String name, boolean value) {
    element.setAttribute(name, value ? "true" : "false");
  }

  public static String computed(Element element, String property) {
    return Browser.window().getComputedStyle(element).getPropertyValue(property);
  }

  /** Returns the colour that shows behind an element, or "" where only the canvas does. */
  public static String backdrop(Element element) {
    for (Element e = element; e != null; e = e.getParentElement()) {
      String colour = computed(e, "background-color");
      if (!Regex.finds("rgba|/|transparent", colour)) {
        return colour;
      }
    }
    return "";
  }

  public static Element mainContent(Document document) {
    return DomNode.unwrap(Pages.mainContent(new DomNode(document.getBody())));
  }

  public static void forEach(Element root, String selector, Visitor visitor) {
    Elements found = root.querySelectorAll(selector);
    for (int i = 0; i < found.getLength(); i++) {
      visitor.visit(found.get(i));
    }
  }

  public static void removeAll(Element root, String selector) {
    forEach(root, selector, element -> element.remove());
  }

  public static boolean isInDocument(Element element) {
    return element.getOwnerDocument().getDocumentElement().contains(element);
  }

  /** Whether the element scrolls its own content. */
  public static boolean scrolls(Element element) {
    return !element.matches("html,body")
        && Regex.finds("auto|scroll", computed(element, "overflow"))
        && (element.getScrollHeight() > element.getClientHeight()
            || element.getScrollWidth() > element.getClientWidth());
  }

  /** Whether a click asks for the plain action, not a new tab or a menu. */
  public static boolean isPlainClick(Event click) {
    return click.getButton() == 0 && !click.hasModifier();
  }

  /** Returns what an event happened in, among the elements that match. */
  public static @Nullable Element closest(Event event, String selector) {
    Element target = event.getTarget();
    return target.getNodeType() == 1 ? target.closest(selector) : null;
  }

  /** Runs the action now, or when the document has been parsed. */
  public static void whenParsed(Cleanup cleanup, Runnable action) {
    Document document = Browser.document();
    if (document.getReadyState().equals("loading")) {
      cleanup.listen(document, "DOMContentLoaded", event -> action.run());
    } else {
      action.run();
    }
  }
}
