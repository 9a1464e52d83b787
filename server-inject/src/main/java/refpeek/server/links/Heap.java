package refpeek.server.links;

/** Tells early that a page is too large. In a heap that is nearly full, Java crawls for minutes. */
final class Heap {
  /** A tree can take this many times the bytes of its markup. */
  private static final int TREE_PER_BYTE = 64;

  /** A page's links and excerpts can take half as much again as its tree. */
  private static final double FULLEST = 0.6;

  private Heap() {}

  /** Whether the tree of a page with this many bytes might fill the heap. */
  static boolean mayBeFilledBy(long pageLength) {
    return pageLength > Runtime.getRuntime().maxMemory() / TREE_PER_BYTE;
  }

  /** Throws unless there is room left to work in. This collects the garbage, and so takes time. */
  static void requireRoom() {
    if (isFull()) {
      System.gc();
      if (isFull()) {
        throw new OutOfMemoryError("the heap is nearly full");
      }
    }
  }

  private static boolean isFull() {
    Runtime java = Runtime.getRuntime();
    return java.totalMemory() - java.freeMemory() > FULLEST * java.maxMemory();
  }
}
