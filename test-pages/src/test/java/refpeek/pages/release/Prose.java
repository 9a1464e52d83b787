package refpeek.pages.release;

/** Markup for links in running text, which is where a link is sure to have its own icon. */
final class Prose {
  /** Leads to a section that is taller than any window. */
  static final String PEARS = link("link", "/window/target.html#pears");

  private Prose() {}

  static String link(String id, String href) {
    return link(id, href, "");
  }

  static String link(String id, String href, String attributes) {
    return "<p>You can read about <a id=%s href='%s' %s>this fruit</a> before you pick it.</p>"
        .formatted(id, href, attributes);
  }
}
