package refpeek.client.core.frame;

import java.util.ArrayList;
import java.util.List;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.sites.Libraries;
import refpeek.client.core.text.Words;

/** Copies what names a light or dark theme from the reading page's html or body to a frame's. */
public final class ThemeMarks {
  private ThemeMarks() {}

  /** Copies the attributes and classes that name a theme, and leaves all others as they are. */
  public static void mirror(Node from, Node to) {
    List<String> names = new ArrayList<>(to.attributeNames());
    names.addAll(from.attributeNames());
    for (String name : names) {
      if (from.finds(Libraries.THEME_ATTRIBUTE_PATTERN, name)) {
        mirrorAttribute(name, from, to);
      }
    }
    List<String> classes = classesOf(to, false);
    classes.addAll(classesOf(from, true));
    to.setAttribute("class", String.join(" ", classes));
  }

  /** Gives the second element the first one's attribute, or takes it away if the first has none. */
  public static void mirrorAttribute(String name, Node from, Node to) {
    if (!from.attributeNames().contains(name)) {
      to.removeAttribute(name);
    } else if (!to.attributeNames().contains(name)
        || !to.attribute(name).equals(from.attribute(name))) {
      to.setAttribute(name, from.attribute(name));
    }
  }

  private static List<String> classesOf(Node element, boolean nameATheme) {
    List<String> classes = Words.of(element.attribute("class"));
    classes.removeIf(name -> element.finds(Libraries.THEME_CLASS_PATTERN, name) != nameATheme);
    return classes;
  }
}
