package refpeek.client.source;

import refpeek.client.dom.Attributes;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Style;

/** Gives a frame the reading page's light or dark state, and its own content's background. */
public final class FrameTheme {
  private static final String SHEET = "link[rel~=stylesheet]";
  private static final String ATTRIBUTE = "^theme|^data-.*(theme|scheme|mode|color)";

  /** A class in a list of them; the last four are mdBook's themes. */
  private static final String CLASS =
      "(^|\\s)(\\S*(dark|light)(-\\S*|mode)?|night|navy|coal|ayu|rust)(?=\\s|$)";

  private FrameTheme() {}

  /** Returns a text that changes whenever the reading page's theme may have. */
  public static String state(Element main) {
    Document page = Browser.document();
    return page.getDocumentElement().cloneNode(false).getOuterHtml()
        + page.getBody().cloneNode(false).getOuterHtml()
        + Dom.backdrop(main)
        + Dom.computed(main, "color");
  }

  public static void follow(Document frame) {
    Document page = Browser.document();
    mirror(page.getDocumentElement(), frame.getDocumentElement());
    mirror(page.getBody(), frame.getBody());
    // Some themes switch by turning a style sheet on or off.
    Dom.forEach(
        page,
        SHEET,
        theirs ->
            Dom.forEach(
                frame,
                SHEET,
                ours -> {
                  if (ours.getHref().equals(theirs.getHref())) {
                    ours.setDisabled(theirs.isDisabled());
                    mirror("media", theirs, ours);
                  }
                }));
    paint(frame);
  }

  /** The boxes around the content are gone, so the canvas takes over their colour. */
  public static void paint(Document frame) {
    Style root = frame.getDocumentElement().getStyle();
    Style body = frame.getBody().getStyle();
    root.setProperty("background", "");
    body.setProperty("background", "");
    String colour = Dom.backdrop(Dom.mainContent(frame));
    root.force("background", colour.isEmpty() ? "Canvas" : colour);
    body.force("background", "none");
  }

  private static void mirror(Element from, Element to) {
    mirrorAttributes(to.cloneNode(false).getAttributes(), from, to);
    mirrorAttributes(from.getAttributes(), from, to);
    to.getStyle().setProperty("color-scheme", from.getStyle().getPropertyValue("color-scheme"));
    String themeClasses = Regex.replace(CLASS + "|\\S+", from.attribute("class"), " $2");
    to.setClassName(
        Regex.replace("\\s+", Regex.replace(CLASS, to.attribute("class"), "") + themeClasses, " "));
  }

  private static void mirrorAttributes(Attributes attributes, Element from, Element to) {
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.get(i).getName();
      if (Regex.finds(ATTRIBUTE, name)) {
        mirror(name, from, to);
      }
    }
  }

  private static void mirror(String attribute, Element from, Element to) {
    if (!from.hasAttribute(attribute)) {
      to.removeAttribute(attribute);
    } else if (!to.hasAttribute(attribute)
        || !to.attribute(attribute).equals(from.attribute(attribute))) {
      to.setAttribute(attribute, from.attribute(attribute));
    }
  }
}
