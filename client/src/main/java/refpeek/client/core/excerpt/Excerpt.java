package refpeek.client.core.excerpt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a link means, copied out of its page.
 *
 * @param body a copy of the page's body that holds only the target, inside empty copies of its
 *     ancestors. Those that must not take part in layout have {@code data-sp="shell"}
 * @param isCut whether the target goes on after the excerpt
 * @param parts the nodes of the page that were copied; none for an excerpt that came ready-made
 */
public record Excerpt(Node body, boolean isCut, List<Part> parts) {
  /** How many characters of text an excerpt has before it is cut. */
  public static final int USUAL_LENGTH = 8000;

  public static final int WHOLE = Integer.MAX_VALUE;

  /**
   * Returns what the fragment means on the page, or null if the page has no such anchor. The page
   * is not changed.
   *
   * @param fragment as it stands in the URL, without the number sign
   */
  public static @Nullable Excerpt of(Node body, String fragment, int length, Chrome chrome) {
    Node target = Pages.target(body, fragment);
    if (target == null && !body.finds("^(top)?$|^:~:", fragment)) {
      return null;
    }
    Node main = Pages.mainContent(body);
    Copier copier = new Copier(body, length, chrome.holds(target) ? Chrome.none() : chrome);
    if (target == null || target.closest("body") == null || target.contains(main)) {
      copier.addOpening(body, main);
    } else {
      Targets.copy(target, copier);
    }
    Drawings.bringReferenced(copier.body(), body);
    return new Excerpt(copier.body(), copier.isIncomplete(), copier.parts());
  }

  /** Returns an excerpt that was made elsewhere: by the jar, or by an Embed API. */
  public static Excerpt readyMade(Node body, boolean isCut) {
    return new Excerpt(body, isCut, List.of());
  }

  /** Whether a reader would see nothing: no words, and no picture or other medium. */
  public boolean isBlank() {
    return Nodes.isBlank(body);
  }
}
