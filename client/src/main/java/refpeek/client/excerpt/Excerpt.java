package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** What a link means, copied out of its page. */
public final class Excerpt {
  /** How many characters of text an excerpt has before it is cut. */
  public static final int USUAL_LENGTH = 8000;

  public static final int WHOLE = Integer.MAX_VALUE;

  /**
   * A copy of the page's body that holds only the target, inside empty copies of its ancestors.
   * Those that must not take part in layout have {@code data-sp="shell"}.
   */
  public final Node body;

  /** Whether the target goes on after the excerpt. */
  public final boolean isCut;

  private Excerpt(Node body, boolean isCut) {
    this.body = body;

    this.isCut = isCut;
  }

  /**
   * Returns what the fragment means on the page, or null if the page has no such anchor. The page
   * is not changed.
   *
   * @param fragment as it stands in the URL, without the number sign
   */
  public static @Nullable Excerpt of(Node body, String fragment, int length) {
    Node target = Pages.target(body, fragment);
    if (target == null && !body.finds("^(top)?$|^:~:", fragment)) {
      return null;
    }
    Node main = Pages.mainContent(body);
    Copier copier = new Copier(body, length);
    if (target == null || target.closest("body") == null || Nodes.contains(target, main)) {
      copier.addOpening(body, main);
    } else {
      Targets.copy(target, copier);
    }
    return new Excerpt(copier.body, copier.isCut);
  }
}
