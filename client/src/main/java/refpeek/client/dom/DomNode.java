package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import refpeek.client.excerpt.Node;

/** The excerpt rules' view of a DOM node. */
public final class DomNode implements Node {
  public final Element element;

  public DomNode(Element element) {
    this.element = element;
  }

  /** Returns the DOM node behind a node that the rules gave back. */
  public static Element unwrap(Node node) {
    return ((DomNode) node).element;
  }

  private static @Nullable Node wrap(@Nullable Element element) {
    return element == null ? null : new DomNode(element);
  }

  @Override
  public @Nullable Node parent() {
    return wrap(element.getParentElement());
  }

  @Override
  public @Nullable Node firstChild() {
    return wrap(element.getFirstChild());
  }

  @Override
  public @Nullable Node nextSibling() {
    return wrap(element.getNextSibling());
  }

  @Override
  public @Nullable Node previousSibling() {
    return wrap(element.getPreviousSibling());
  }

  @Override
  public boolean isSameAs(@Nullable Node other) {
    return other != null && unwrap(other) == element;
  }

  @Override
  public Node copy(boolean deep) {
    return new DomNode(element.cloneNode(deep));
  }

  @Override
  public void append(Node child) {
    element.appendChild(unwrap(child));
  }

  @Override
  public void setAttribute(String name, String value) {
    element.setAttribute(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    element.removeAttribute(name);
  }

  @Override
  public String replace(String pattern, String text, String by) {
    return Regex.replace(pattern, text, by);
  }

  @Override
  public boolean is(String selector) {
    return Dom.is(element, selector);
  }

  @Override
  public @Nullable Node first(String selector) {
    return element.getNodeType() == 1 ? wrap(element.querySelector(selector)) : null;
  }

  @Override
  public @Nullable Node closest(String selector) {
    return wrap(element.closest(selector));
  }

  @Override
  public String attribute(String name) {
    return element.attribute(name);
  }

  @Override
  public String text() {
    return element.getNodeType() == 8 ? "" : element.getTextContent();
  }

  @Override
  public boolean finds(String pattern, String text) {
    return Regex.finds(pattern, text);
  }

  @Override
  public @Nullable Node anchor(String name) {
    Document document = element.getOwnerDocument();
    Element found = document.getElementById(name);
    Elements named = document.getElementsByName(name);
    for (int i = 0; found == null && i < named.getLength(); i++) {
      if (named.get(i).matches("a")) {
        found = named.get(i);
      }
    }
    return wrap(found);
  }

  @Override
  public String percentDecode(String text) {
    return decode(text);
  }

  @JSBody(
      params = "text",
      script =
          "return new URLSearchParams('a=' + text.replace(/[+&]/g, encodeURIComponent)).get('a')")
  private static native String decode(String text);
}
