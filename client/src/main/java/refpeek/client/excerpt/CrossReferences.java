package refpeek.client.excerpt;

/** Tells the links that refer a reader to other text from those that serve another purpose. */
public final class CrossReferences {
  static final String CONTENTS = "div.toc,dl.toc,#toc,nav.contents,.contents.topic";

  /** Parts of a page that are there to get around, not to be read. */
  static final String NAVIGATION =
      CONTENTS
          + ",nav,footer,body>header,[role=navigation],[role=banner],[role=contentinfo],"
          + "div.footer,.breadcrumbs,.sphinxsidebar,div.related,.prev-next-area,.topNav,.subNav,"
          + ".bottomNav,.navpath,.navheader,.navfooter,table.navigation,div.header>.summary";

  private static final String PERMALINK =
      "a.headerlink,a.hash-link,a.header-anchor,a.anchor,a.anchor-link,a.permalink";

  /** The text of a link that is a mere sign, or leads to source code. */
  static final String NO_WORDS =
      "^[\\s\u200b¶§#◆↑^\ufe0f🔗\ue000-\uf8ff]*$|^\\s*↩|^\\s*\\[(source|src)\\]\\s*$";

  private static final String BACK_REFERENCE =
      "[role=doc-backlink],a[class*=backref],span[class*=backref],[data-footnote-backref],.viewcode-back,"
          + "#footnotes>.footnote>a:first-child";

  private static final String CONTROL =
      "button,label,svg,[download],a.download,[role=button],[role=tab],a[data-toggle],a[data-bs-toggle],"
          + "a[class*=btn],a[class*=button],a[class*=Button],a.src,.sd-stretched-link,.sl-link-card,[contenteditable=true]";

  private CrossReferences() {}

  /** Whether a link in the main content is a cross-reference, if it leads to a page. */
  public static boolean isCrossReference(Node link) {
    // Whatever it is called, a box around the page's content is no menu.
    Node menu = link.closest(NAVIGATION);
    return (menu == null || menu.is("body,main") || menu.first("main,[role=main]") != null)
        && isTextLink(link);
  }

  /** Whether the link is made of words, and is no permalink, way back, picture or control. */
  public static boolean isTextLink(Node link) {
    String href = link.attribute("href");
    return link.closest(PERMALINK + "," + BACK_REFERENCE + "," + CONTROL) == null
        && link.first(Nodes.HEADING + ",img,div,p,.viewcode-link") == null
        && !link.finds(NO_WORDS, link.text())
        && !link.finds("^#?$|(^|/)(_modules|src-html)/|_source\\.html", href)
        && !isOwnHeading(link, href);
  }

  /**
   * Returns what the option means. In Sphinx's singlehtml a toctree holds whole pages, whose links
   * are no part of a table of contents.
   */
  public static String unselector(TextTools tools, String option) {
    return tools.replace(
        "(\\.toctree-wrapper a)(?=\\s*(,|$))",
        option,
        "$1:not(.toctree-wrapper>[id^=document-]~* a)");
  }

  /** Whether the path that a link leads to names a page, as opposed to a download. */
  public static boolean isPagePath(Node link, String path) {
    // "os.path#join" is a page; "#L7" is a line of a file.
    return link.finds("#(?!L\\d)[a-z_][^=]*$", link.attribute("href"))
        ? !link.finds("\\.(pdf|svg|txt|md|ipynb)$", path)
        : !link.finds("\\.(?!([sx]?html?|php|aspx?|jsp)$)([a-z][a-z\\d]{0,3}|7z|ipynb)$", path);
  }

  private static boolean isOwnHeading(Node link, String href) {
    // A permalink stands in its heading, or just after it.
    Node before = Nodes.previous(link);
    Node named =
        link.closest(Nodes.HEADING) != null
            ? link.closest("[id]")
            : Nodes.is(before, Nodes.HEADING) ? before : null;
    return named != null && link.percentDecode(href).equals("#" + named.attribute("id"));
  }
}
