package refpeek.client.core.excerpt;

import java.util.ArrayList;
import java.util.List;
import refpeek.client.core.text.Address;

/**
 * Other pages of a site that can tell whether a page's description is the whole site's. The reading
 * page cannot, where it has one of its own.
 */
public final class Witnesses {
  private static final int MOST = 2;
  private static final int MOST_LINKS = 200;

  /** A download, or an address that does something, is not for us to ask for. */
  private static final String PAGE_PATH = "(/[^/.]*|\\.x?html?)$";

  private static final String ACTION_PATH = "(log|sign)[-_]?(in|on|out|off)\\b";

  private Witnesses() {}

  /** Returns the home page and the first other page that the one with this root links to. */
  public static List<Address> of(Node page, Address own, Address reading) {
    Address home = null;
    List<Address> others = new ArrayList<>();
    List<Node> links = page.all("a[href]:not([download]):not([rel*=nofollow])");
    for (Node link : links.subList(0, Math.min(links.size(), MOST_LINKS))) {
      Address other = page.resolve(link.attribute("href"), own.href());
      if (other == null
          || !isPlainPage(other, page)
          || !other.hasOriginOf(own)
          || other.hasPageOf(own)
          || other.hasPageOf(reading)) {
        continue;
      }
      if (isIndexAbove(other, own) && (home == null || isIndexAbove(other, home))) {
        home = other;
      }
      if (others.size() < MOST && others.stream().noneMatch(other::hasPageOf)) {
        others.add(other);
      }
    }
    if (home != null) {
      others.removeIf(home::hasPageOf);
      others.add(0, home);
    }
    return others.subList(0, Math.min(others.size(), MOST));
  }

  /** Whether the witness has these words too, and is not the same page under another address. */
  public static boolean shares(Node witness, Node page, String words) {
    return Summary.descriptionOf(witness).equals(words) && !nameOf(witness).equals(nameOf(page));
  }

  private static boolean isPlainPage(Address address, Node tools) {
    return address.query().isEmpty()
        && tools.finds(PAGE_PATH, address.path())
        && !tools.finds(ACTION_PATH, address.path());
  }

  private static boolean isIndexAbove(Address index, Address page) {
    return index.hasPageOf(new Address(index.folder())) && page.href().startsWith(index.folder());
  }

  private static String nameOf(Node page) {
    Node title = page.first("title");
    Node heading = page.first("h1");
    return (title == null ? "" : title.text()) + "\n" + (heading == null ? "" : heading.text());
  }
}
