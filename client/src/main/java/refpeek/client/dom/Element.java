package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;

/** A DOM node, as a rule an element. One type for all of them spares the script its casts. */
public interface Element extends Target {
  @JSProperty
  int getNodeType();

  @JSProperty
  Document getOwnerDocument();

  @JSProperty
  @Nullable Element getParentElement();

  @JSProperty
  @Nullable Element getFirstChild();

  @JSProperty
  @Nullable Element getNextSibling();

  @JSProperty
  @Nullable Element getPreviousSibling();

  @JSProperty
  String getTextContent();

  @JSProperty
  void setTextContent(String text);

  @JSProperty
  void setInnerHTML(String markup);

  @JSProperty
  void setClassName(String names);

  @JSProperty
  Tokens getClassList();

  @JSProperty
  void setHidden(boolean hidden);

  @JSProperty
  Style getStyle();

  @JSProperty
  String getHref();

  @JSProperty
  int getClientWidth();

  @JSProperty
  int getClientHeight();

  @JSProperty
  int getScrollHeight();

  @JSProperty
  int getScrollWidth();

  @JSProperty
  double getScrollTop();

  @JSProperty
  double getScrollLeft();

  @JSProperty
  @Nullable Document getContentDocument();

  @JSProperty
  Window getContentWindow();

  /** Returns the attribute's value, or "" where it is absent. */
  @JSBody(params = "name", script = "return this.getAttribute(name) || ''")
  String attribute(String name);

  void setAttribute(String name, String value);

  void removeAttribute(String name);

  boolean matches(String selector);

  boolean contains(@Nullable Element other);

  @Nullable Element closest(String selector);

  @Nullable Element querySelector(String selector);

  Elements querySelectorAll(String selector);

  Element cloneNode(boolean deep);

  Element appendChild(Element child);

  void insertBefore(Element child, @Nullable Element before);

  void after(Element sibling);

  void remove();

  void setPointerCapture(int pointerId);

  Box getBoundingClientRect();

  Boxes getClientRects();

  @JSBody(script = "this.focus({preventScroll: true})")
  void focusInPlace();

  @JSBody(
      params = {"x", "y"},
      script = "this.scrollBy({left: x, top: y, behavior: 'instant'})")
  void scrollAtOnce(double x, double y);

  /** Lifts a popover above the whole page, in browsers that have the top layer. */
  @JSBody(script = "this.showPopover && this.showPopover()")
  void showInTopLayer();

  @JSProperty
  String getLocalName();

  @JSProperty("namespaceURI")
  String getNamespace();

  @JSProperty("outerHTML")
  String getOuterHtml();

  @JSProperty
  @Nullable Element getPreviousElementSibling();

  @JSProperty
  @Nullable Element getNextElementSibling();

  @JSProperty
  @Nullable Element getFirstElementChild();

  @JSProperty
  @Nullable Element getLastElementChild();

  @JSProperty
  Attributes getAttributes();

  boolean hasAttribute(String name);

  void setAttributeNode(Attribute attribute);

  /** Returns the rules that a style element has now. */
  @JSBody(
      script =
          "return [].map.call((this.sheet || {}).cssRules || [], function(r) { return r.cssText }).join('')")
  String rulesAsText();

  @JSProperty
  @Nullable Sheet getSheet();

  @JSProperty
  boolean isDisabled();

  @JSProperty
  void setDisabled(boolean disabled);

  /** Returns the product of the CSS zooms of the element and its ancestors. */
  @JSBody(script = "return this.currentCSSZoom || 1")
  double zoom();

  /** Returns the names of the properties that scripts have given this element. */
  @JSBody(script = "return '' + Object.keys(this)")
  String ownKeys();
}
