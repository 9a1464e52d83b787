package refpeek.client.source;

import org.jspecify.annotations.Nullable;

/** The pages that were used last, parsed. A failed download is forgotten. */
final class PageCache {
  /** In bytes of HTML. Every page counts for some, which bounds their number too. */
  private static final int CAPACITY = 6_000_000;

  private static final int LEAST_WEIGHT = 100_000;

  private @Nullable Download newest;

  Download get(String address, boolean isPage) {
    Download found = null;
    for (Download download = newest; download != null; download = download.older) {
      if (download.address.equals(address) && download.problem.isEmpty()) {
        found = download;
      }
    }
    Download wanted = found == null ? new Download(address, isPage) : found;
    wanted.older = keep(newest, wanted, CAPACITY - wanted.size);
    newest = wanted;
    return wanted;
  }

  /** Returns the list without the wanted download, the failed ones and what does not fit. */
  private static @Nullable Download keep(@Nullable Download list, Download wanted, double room) {
    if (list == null) {
      return null;
    }
    if (list == wanted || !list.problem.isEmpty()) {
      return keep(list.older, wanted, room);
    }
    double left = room - Math.max(list.size, LEAST_WEIGHT);
    if (left < 0) {
      return null;
    }
    list.older = keep(list.older, wanted, left);
    return list;
  }
}
