package refpeek.client.excerpt;

/** Tells the links that refer a reader to other text from those that serve another purpose. */
public final class CrossReferences {
  /** Parts of a page that are there to get around, not to be read. */
  static final String NAVIGATION =
      "nav,footer,body>header,[role=navigation],[role=banner],[role=contentinfo],"
          + ".toc,#toc,.contents.topic,.breadcrumbs,.sphinxsidebar,div.related,.prev-next-area,"
          + ".topNav,.subNav,.bottomNav,.navpath";

  private static final String PERMALINK =
      ".headerlink,.hash-link,.header-anchor,.anchor,.anchor-link,.permalink";

  /** The text of a link that is a mere sign, or leads to source code. */
  static final String NO_WORDS =
      "^[\\s\u200b¶§#↩↑^\ufe0e\ufe0f🔗\ue000-\uf8ff]*$|^\\s*\\[(source|src)\\]\\s*$";

  private static final String BACK_REFERENCE =
      "[role=doc-backlink],[class*=backref],[data-footnote-backref],.viewcode-back,"
          + "#footnotes>.footnote>a:first-child";

  private static final String CONTROL =
      "button,svg,[download],a.download,[role=button],[role=tab],a[data-toggle],a[data-bs-toggle],"
          + "a[class*=btn],a[class*=button],a[class*=Button],.sd-stretched-link,[contenteditable]";

  private CrossReferences() {}

  /** Whether a link in the main content is a cross-reference, if it leads to a page. */
  public static boolean isCrossReference(Node link) {
    return link.closest(NAVIGATION) == null && isTextLink(link);
  }

  /** Whether the link is made of words, and is no permalink, way back, picture or control. */
  public static boolean isTextLink(Node link) {
    String href = link.attribute("href");
    return link.closest(PERMALINK + "," + BACK_REFERENCE + "," + CONTROL) == null
        && link.first("img,div,p,.viewcode-link") == null
        && !link.finds(NO_WORDS, link.text())
        && !link.finds("^#?$|(^|/)(_modules|src-html)/|_source\\.html", href)
        && !isOwnHeading(link, href);
  }

  /** Whether a URL's path names a page, as opposed to a download. */
  public static boolean isPagePath(TextTools tools, String path) {
    return !tools.finds("\\.(?!([sx]?html?|php|aspx?|jsp)$)([a-z][a-z\\d]{0,3}|7z|ipynb)$", path);
  }

  private static boolean isOwnHeading(Node link, String href) {
    Node named = link.closest(Nodes.HEADING) == null ? null : link.closest("[id]");
    return named != null && link.percentDecode(href).equals("#" + named.attribute("id"));
  }
}
