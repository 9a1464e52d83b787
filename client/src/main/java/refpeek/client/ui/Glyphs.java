package refpeek.client.ui;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Element;

/** Our icons: filled outlines on a grid of 24. */
final class Glyphs {
  static final String PEEK =
      "M7 5h10a3 3 0 013 3v6a3 3 0 01-3 3h-5l-4 3v-3H7a3 3 0 01-3-3V8a3 3 0 013-3zm0 1.5A1.5 1.5 0 005.5 8v6A1.5 1.5 0 007 15.5h10a1.5 1.5 0 001.5-1.5V8A1.5 1.5 0 0017 6.5zM8 8.7h8v1.5H8zm0 3.1h5v1.5H8z";
  static final String PAGE =
      "M5 3h14v18H5zm1.5 1.5v15h11v-15zm2 3h7V9h-7zm0 3.7h7v1.5h-7zm0 3.8h4v1.5h-4z";
  static final String CLOSE = "M7 6l5 5 5-5 1 1-5 5 5 5-1 1-5-5-5 5-1-1 5-5-5-5z";

  private static final String SVG = "http://www.w3.org/2000/svg";

  private Glyphs() {}

  static Element draw(String outline) {
    Element svg = Browser.document().createElementNS(SVG, "svg");
    svg.setAttribute("viewBox", "0 0 24 24");
    svg.setAttribute("aria-hidden", "true");
    svg.appendChild(Browser.document().createElementNS(SVG, "path")).setAttribute("d", outline);
    return svg;
  }
}
