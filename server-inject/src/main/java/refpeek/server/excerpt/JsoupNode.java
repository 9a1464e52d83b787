package refpeek.server.excerpt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.text.JvmText;

/** A node of a parsed page, or of a copy, that answers as the DOM would. */
final class JsoupNode extends JvmText implements Node {
  private static final Map<String, Evaluator> SELECTORS = new ConcurrentHashMap<>();

  private static final int LONG_SEARCH = 200;

  /** A question whose answer is kept if it took long, as each of a page's excerpts asks it. */
  record Search(org.jsoup.nodes.Node below, String selector) {}

  private final org.jsoup.nodes.Node node;
  private final ParsedPage page;

  JsoupNode(org.jsoup.nodes.Node node, ParsedPage page) {
    this.node = node;
    this.page = page;
  }

  @Override
  public @Nullable Node parent() {
    return node.parent() instanceof Document ? null : wrap(node.parent());
  }

  @Override
  public @Nullable Node firstChild() {
    return wrap(node.firstChild());
  }

  @Override
  public @Nullable Node lastChild() {
    return wrap(node.lastChild());
  }

  @Override
  public @Nullable Node nextSibling() {
    return wrap(node.nextSibling());
  }

  @Override
  public @Nullable Node previousSibling() {
    return wrap(node.previousSibling());
  }

  @Override
  public boolean isSameAs(@Nullable Node other) {
    return other instanceof JsoupNode that && node.equals(that.node);
  }

  @Override
  public boolean contains(Node other) {
    var inner = ((JsoupNode) other).node;
    while (inner != null && !inner.equals(node)) {
      inner = inner.parent();
    }
    return inner != null;
  }

  @Override
  public String name() {
    return node instanceof Element element ? element.normalName() : "";
  }

  @Override
  public List<Node> all(String selector) {
    List<Node> found = new ArrayList<>();
    for (var below = node.firstChild(); below != null; below = following(below)) {
      Node candidate = new JsoupNode(below, page);
      if (candidate.is(selector)) {
        found.add(candidate);
      }
    }
    return found;
  }

  @Override
  public List<String> attributeNames() {
    return node.attributes().asList().stream().map(attribute -> attribute.getKey()).toList();
  }

  @Override
  public boolean is(String selector) {
    return node instanceof Element element && compiled(selector).matches(page.document(), element);
  }

  @Override
  public @Nullable Node first(String selector) {
    if (node.childNodeSize() == 0) {
      return null;
    }
    Search search = new Search(node, selector);
    Optional<Element> known = page.longSearches.get(search);
    if (known != null) {
      return wrap(known.orElse(null));
    }
    // Unlike querySelector, jsoup's selectFirst tries this element too and ignores its ancestors.
    Evaluator evaluator = compiled(selector);
    Element found = null;
    int steps = 0;
    for (var below = node.firstChild(); below != null && found == null; below = following(below)) {
      steps++;
      if (below instanceof Element element && evaluator.matches(page.document(), element)) {
        found = element;
      }
    }
    // The page never changes, but a copy does.
    if (steps > LONG_SEARCH && page.document().equals(node.root())) {
      page.longSearches.put(search, Optional.ofNullable(found));
    }
    return wrap(found);
  }

  @Override
  public @Nullable Node closest(String selector) {
    Node candidate = wrap(element());
    while (candidate != null && !candidate.is(selector)) {
      candidate = candidate.parent();
    }
    return candidate;
  }

  @Override
  public String attribute(String name) {
    return element().attr(name);
  }

  @Override
  public String text() {
    // jsoup's wholeText adds line breaks and leaves out scripts.
    StringBuilder text = new StringBuilder();
    for (var part = node; part != null; part = following(part)) {
      if (part instanceof TextNode words) {
        text.append(words.getWholeText());
      } else if (part instanceof DataNode data) {
        text.append(data.getWholeData());
      }
    }
    return text.toString();
  }

  @Override
  public @Nullable Node anchor(String name) {
    return wrap(page.anchor(name));
  }

  @Override
  public Node copy(boolean deep) {
    return new JsoupNode(deep ? node.clone() : node.shallowClone(), page);
  }

  @Override
  public void append(Node child) {
    element().appendChild(((JsoupNode) child).node);
  }

  @Override
  public void setAttribute(String name, String value) {
    element().attr(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    element().removeAttr(name);
  }

  /** Returns what comes after {@code from} in the page's order, as long as it is in this node. */
  private org.jsoup.nodes.@Nullable Node following(org.jsoup.nodes.Node from) {
    var next = from.firstChild();
    for (var up = from; next == null && up != null && !up.equals(node); up = up.parent()) {
      next = up.nextSibling();
    }
    return next;
  }

  /** Fails for text, as the DOM does, so that tests here catch what would throw in a browser. */
  Element element() {
    return (Element) node;
  }

  private @Nullable Node wrap(org.jsoup.nodes.@Nullable Node other) {
    return other == null ? null : new JsoupNode(other, page);
  }

  private static Evaluator compiled(String selector) {
    return SELECTORS.computeIfAbsent(selector, Selector::evaluatorOf);
  }
}
