package refpeek.client.core.frame;

import refpeek.client.rules.tree.Node;

/** What only a browser can do to a page. */
public interface DomEditor {
  /** Puts an element around these characters of a text node, and returns it. */
  Node wrap(Node text, int start, int end);

  void click(Node control);
}
