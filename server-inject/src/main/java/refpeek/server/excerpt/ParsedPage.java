package refpeek.server.excerpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.excerpt.Chrome;
import refpeek.client.core.excerpt.Excerpt;
import refpeek.client.core.excerpt.Liveness;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Nodes;
import refpeek.client.core.excerpt.PageEdges;
import refpeek.client.core.excerpt.PageScripts;
import refpeek.client.core.excerpt.Pages;
import refpeek.client.core.excerpt.ScriptNeed;
import refpeek.client.core.excerpt.Summary;
import refpeek.server.site.Site;

/** A page as a browser would parse it, ready to give any number of excerpts. For one thread. */
public final class ParsedPage {
  final Steps steps = new Steps();
  final Answers<List<Node>> firstMatches;
  final Answers<List<Node>> allMatches;
  final Answers<Object> remembered;
  final Answers<int[]> positions;
  final Answers<BitSet> passingChildren;
  final Allowance allowance;

  private final Document document;
  private final Element body;
  private final Map<String, Element> anchors = new HashMap<>();
  private final String redirect;
  private @Nullable PageScripts scripts;
  private Chrome chrome = Chrome.none();

  private ParsedPage(String markup, Parser parser) {
    String unixLines = markup.replace("\r\n", "\n").replace('\r', '\n');
    document = Nesting.parse(unixLines, parser);
    firstMatches = new Answers<>(document, steps);
    allMatches = new Answers<>(document, steps);
    remembered = new Answers<>(document, steps);
    positions = new Answers<>(document, steps);
    passingChildren = new Answers<>(document, steps);
    allowance = new Allowance(markup.length());
    document.outputSettings().prettyPrint(false);
    body = document.body();
    // In the DOM, a template's content is no part of the page.
    document.getElementsByTag("template").forEach(Element::empty);
    document.select("[id]").forEach(named -> anchors.putIfAbsent(named.id(), named));
    document.select("a[name]").forEach(named -> anchors.putIfAbsent(named.attr("name"), named));
    anchors.remove("");
    redirect = Pages.redirect(node(document));
  }

  /** Reads a file in the encoding that it declares; with none, UTF-8 or else windows-1252. */
  public static ParsedPage read(Path file) throws IOException {
    return of(file.toString(), Files.readAllBytes(file));
  }

  /** Like {@link #read}, given the file's name and content. */
  public static ParsedPage of(String fileName, byte[] bytes) {
    return of(bytes, Site.isXmlPage(fileName), "");
  }

  /** Parses a response, given the charset of its header, or "". */
  public static ParsedPage of(byte[] bytes, boolean isXml, String headerCharset) {
    return new ParsedPage(Encodings.decode(bytes, headerCharset), parser(isXml));
  }

  /** Like {@link #read}, but each element knows its line, which takes time and memory. */
  public static ParsedPage readWithLines(Path file) throws IOException {
    return new ParsedPage(
        Encodings.decode(Files.readAllBytes(file), ""),
        parser(Site.isXmlPage(file.toString())).setTrackPosition(true));
  }

  private static Parser parser(boolean isXml) {
    return isXml ? Parser.xmlParser() : Parser.htmlParser();
  }

  public static ParsedPage parse(String html) {
    return new ParsedPage(html, Parser.htmlParser());
  }

  /** Returns the tree, which the caller must not change. */
  public Document document() {
    return document;
  }

  /** Returns an element of this page in the form that the rules take. */
  public Node node(Element element) {
    return new JsoupNode(element, this);
  }

  public Element mainContent() {
    return element(Pages.mainContent(node(body)));
  }

  /** Returns what stands at this page's top and foot, to be compared with another. */
  public PageEdges edges() {
    return PageEdges.of(node(body));
  }

  /** Leaves what this page shares with another of its site out of the excerpts to come. */
  public void compareWith(PageEdges other) {
    chrome = Chrome.of(node(body), other);
  }

  /** Returns what the page says of itself to search engines, or "". */
  public String description() {
    return Summary.descriptionOf(node(document.head()));
  }

  /** Returns where this page sends its readers, or "" if it is no redirect stub. */
  public String redirect() {
    return redirect;
  }

  /**
   * Returns what the fragment means, or null if the page has no such anchor.
   *
   * @param fragment as it stands in a URL, without the number sign
   * @param length {@link Excerpt#USUAL_LENGTH} or {@link Excerpt#WHOLE}
   */
  public @Nullable PageExcerpt excerpt(String fragment, int length) {
    Excerpt excerpt = Excerpt.of(node(body), fragment, length, chrome);
    if (excerpt == null) {
      return null;
    }
    // An element is written by the settings of the document that it is in.
    Document owner = new Document("");
    owner.outputSettings().prettyPrint(false);
    owner.appendChild(element(excerpt.body()));
    return new PageExcerpt(excerpt, fragment);
  }

  /** Whether its excerpts so far are out of all proportion, so that no more should be asked for. */
  public boolean isExhausted() {
    return allowance.isSpent();
  }

  /** Returns what the markup tells of the page's scripts. */
  public PageScripts scripts() {
    if (scripts == null) {
      scripts = new PageScripts(Nodes.up(node(body)));
    }
    return scripts;
  }

  /** Returns which of this page's scripts one of its excerpts needs. */
  public ScriptNeed needOf(PageExcerpt excerpt) {
    return Liveness.needOf(excerpt.excerpt(), scripts(), false);
  }

  /** Returns the first element with this id, or else the first link with this name. */
  public @Nullable Element anchor(String name) {
    return anchors.get(name);
  }

  /** Returns the element behind a node that the rules gave back. */
  public static Element element(Node node) {
    return ((JsoupNode) node).element();
  }
}
