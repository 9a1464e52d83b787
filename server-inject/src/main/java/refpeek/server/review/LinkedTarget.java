package refpeek.server.review;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.rules.links.Verdict;
import refpeek.server.links.Link;

/** An address that peeks show, and what is known of it so far. A site has very many of these. */
final class LinkedTarget {
  static final int MAX_LINKING_PAGES = 10;

  private final Link link;
  private final Verdict verdict;
  private final int firstLinkIndex;
  private final List<String> linkingPages = new ArrayList<>(1);
  private int links;
  private int pages;
  private volatile @Nullable Diagnosis diagnosis;
  private volatile String mends = "";

  /** Takes the first link that was found: its page, and its place among that page's links. */
  LinkedTarget(Link link, Verdict verdict, String page, int linkIndex) {
    this.link = link;
    this.verdict = verdict;
    this.firstLinkIndex = linkIndex;
    linkingPages.add(page);
  }

  /** Counts all the links of one page. */
  synchronized void addLinks(String page, int count) {
    links += count;
    pages++;
    if (linkingPages.size() < MAX_LINKING_PAGES && !linkingPages.contains(page)) {
      linkingPages.add(page);
    }
  }

  Link link() {
    return link;
  }

  Verdict verdict() {
    return verdict;
  }

  int firstLinkIndex() {
    return firstLinkIndex;
  }

  /** Returns the first few, starting with the page of the first link. */
  synchronized List<String> linkingPages() {
    return List.copyOf(linkingPages);
  }

  synchronized int links() {
    return links;
  }

  synchronized int pages() {
    return pages;
  }

  void diagnose(Diagnosis found) {
    diagnosis = found;
  }

  String reason() {
    Diagnosis known = diagnosis;
    return (known == null ? Diagnosis.of(verdict) : known).reason();
  }

  void noteMends(String words) {
    mends = words;
  }

  /** Returns what a browser last had to mend, or "". */
  String mends() {
    return mends;
  }

  boolean has(Flag flag) {
    Diagnosis known = diagnosis;
    return flag == Flag.MENDED ? !mends.isEmpty() : known != null && known.flags().contains(flag);
  }
}
