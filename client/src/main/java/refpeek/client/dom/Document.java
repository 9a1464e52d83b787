package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;

/** A document: the reading page, a frame's, or one that was fetched. */
public interface Document extends Element {
  @JSProperty
  Element getDocumentElement();

  @JSProperty
  Element getHead();

  @JSProperty
  Element getBody();

  @JSBody(script = "return this.scrollingElement || this.documentElement")
  Element getScrollingElement();

  @JSProperty
  Window getDefaultView();

  @JSProperty
  String getReadyState();

  @JSProperty
  String getTitle();

  @JSProperty("URL")
  String getUrl();

  @JSProperty("baseURI")
  String getBaseUrl();

  @JSProperty
  @Nullable Element getCurrentScript();

  @JSBody(script = "return !!this.adoptedStyleSheets")
  boolean canAdopt();

  @JSBody(
      params = "sheet",
      script = "this.adoptedStyleSheets = [].slice.call(this.adoptedStyleSheets).concat(sheet)")
  void adopt(Sheet sheet);

  @JSBody(
      params = "sheet",
      script =
          "this.adoptedStyleSheets = this.adoptedStyleSheets.filter(function(s) { return s != sheet })")
  void unadopt(Sheet sheet);

  @JSProperty
  String getCompatMode();

  @JSProperty
  @Nullable Element getActiveElement();

  Element createElement(String tag);

  Element createElementNS(String namespace, String tag);

  @Nullable Element getElementById(String id);

  Elements getElementsByName(String name);

  Elements elementsFromPoint(double x, double y);

  /** Parses the markup as this document's whole content. */
  @JSBody(params = "markup", script = "this.write(markup), this.close()")
  void restart(String markup);

  Element importNode(Element other, boolean deep);
}
