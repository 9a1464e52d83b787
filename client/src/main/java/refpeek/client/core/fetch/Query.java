package refpeek.client.core.fetch;

import java.util.List;
import refpeek.client.core.options.Label;
import refpeek.client.rules.excerpt.Excerpt;
import refpeek.client.rules.text.Address;

/**
 * What a window is to show.
 *
 * @param editionHome the start page of the version that the reader has switched to, or "" for the
 *     link's own version
 * @param mayGoLive false after the live page failed
 * @param run the targets of the adjacent citations, including the link's own; usually empty
 * @param allHomes the start pages of all versions that the reader could have switched to
 */
public record Query(
    Address address,
    Extent extent,
    String editionHome,
    boolean mayGoLive,
    List<Address> run,
    List<String> allHomes) {
  /** How much of the target's page. */
  public enum Extent {
    /** The target's name and first paragraph. */
    SUMMARY,
    /** The target, cut if it is long. */
    EXCERPT,
    UNCUT_EXCERPT,
    WHOLE_PAGE
  }

  /** What a window says in place of content, and the link that it offers. */
  public record Message(Label text, Label linkText, String linkAddress) {}

  public static Query of(Address link) {
    return inEdition(link, "");
  }

  /** Returns the query for the link's address in another version, which has this start page. */
  public static Query inEdition(Address link, String home) {
    return new Query(link, Extent.EXCERPT, home, true, List.of(), List.of());
  }

  /** Returns the same query for a run of citations. No page can be cropped to several targets. */
  public Query among(List<Address> citations) {
    return new Query(address, extent, editionHome, citations.isEmpty(), citations, allHomes);
  }

  /** Copies the run of citations from a query for the same page in another version. */
  public Query withRunOf(Query other) {
    String page = address.withoutFragment();
    return among(
        other.run.stream().map(note -> new Address(page + "#" + note.fragment())).toList());
  }

  public Query amongEditions(List<String> homes) {
    return new Query(address, extent, editionHome, mayGoLive, run, homes);
  }

  /** Returns what "Read on" leads to. */
  public Query readingOn(boolean showsSummary) {
    return with(showsSummary ? Extent.EXCERPT : Extent.UNCUT_EXCERPT);
  }

  public Query stayingStill() {
    return new Query(address, extent, editionHome, false, run, allHomes);
  }

  public Query with(Extent other) {
    return new Query(address, other, editionHome, mayGoLive, run, allHomes);
  }

  /** Returns the same query for the address that a redirect has led to. */
  public Query movedTo(Address other) {
    return new Query(other, extent, editionHome, mayGoLive, run, allHomes);
  }

  /** Returns how many characters the excerpt may have. */
  public int length() {
    return extent == Extent.UNCUT_EXCERPT ? Excerpt.WHOLE : Excerpt.USUAL_LENGTH;
  }

  /** Whether this is the link's own excerpt, the only kind that can have been prebuilt. */
  public boolean isFirstLook() {
    return (extent == Extent.EXCERPT || extent == Extent.SUMMARY) && editionHome.isEmpty();
  }

  /** Whether the host answered with the version's start page, or with another version's page. */
  public boolean wasRedirectedAway(Address answered) {
    // An alias such as "stable" may lead to a folder that is not on the list, and that is fine.
    return (isHome(answered) && !isHome(address))
        || allHomes.stream()
            .anyMatch(home -> answered.href().startsWith(home) && !address.href().startsWith(home));
  }

  public Message messageFor(Problem problem) {
    if (!editionHome.isEmpty() && problem.isMissingPage()) {
      return new Message(Label.NO_PAGE_THERE, Label.HOME, editionHome);
    }
    if (!editionHome.isEmpty() && problem == Problem.NO_ANCHOR) {
      return new Message(Label.NO_ANCHOR_THERE, Label.OPEN, address.withoutFragment());
    }
    return new Message(problem.label(), Label.OPEN, address.href());
  }

  private boolean isHome(Address other) {
    return !editionHome.isEmpty() && other.hasPageOf(new Address(editionHome));
  }
}
