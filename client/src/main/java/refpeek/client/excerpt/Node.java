package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/**
 * A node of a page's tree, as far as the rules need it. The browser implements this over the DOM
 * and the command line over jsoup.
 */
public interface Node {
  @Nullable Node parent();

  /** Whether this is an element that matches the CSS selector. */
  boolean is(String selector);

  /** Returns the first element below this node that matches, or null. */
  @Nullable Node first(String selector);

  /** Returns this element or its nearest ancestor that matches, or null. */
  @Nullable Node closest(String selector);

  /** Returns the attribute of this element, or "" where it is absent. */
  String attribute(String name);

  /** Returns all text in and below this node, white space included; "" for a comment. */
  String text();

  /** Returns the page's first element with this id, else its first {@code a} of this name. */
  @Nullable Node anchor(String name);

  /** Whether the pattern is found in text, ignoring case: the platform's regular expressions. */
  boolean finds(String pattern, String text);

  /** Decodes {@code %XX} as UTF-8, and leaves any other percent sign as it is. */
  String percentDecode(String text);
}
