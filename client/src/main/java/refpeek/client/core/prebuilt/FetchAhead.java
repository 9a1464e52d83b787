package refpeek.client.core.prebuilt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import refpeek.client.core.fetch.Later;

/**
 * Fetches the files of prebuilt excerpts that a reader may soon tap, each once, within a budget.
 */
public final class FetchAhead {
  /** For one reading page, in bytes before compression. Hosts send about a fifth of that. */
  static final int BUDGET = 1_000_000;

  /** Browsers keep six connections to a host, and a tap must find one free. */
  static final int MOST_AT_ONCE = 4;

  /** Many pages are only passed through, so this is all until the reader shows an interest. */
  static final int FIRST_BUDGET = 8_000;

  private final Function<String, Later<Integer>> fetch;
  private final Set<String> asked = new HashSet<>();
  private List<String> waiting = new ArrayList<>();
  private int underWay;
  private int spent;
  private boolean isBeingRead;

  /** Takes what fetches a file, and tells its size once it is there. */
  public FetchAhead(Function<String, Later<Integer>> fetch) {
    this.fetch = fetch;
  }

  /** Names the files of the links that are in view now. Those that have left it wait no longer. */
  public void want(List<String> files) {
    waiting = new ArrayList<>(files);
    goOn();
  }

  /** The reader has scrolled or tapped. The next {@link #want} has the whole budget. */
  public void noteInterest() {
    isBeingRead = true;
  }

  private boolean hasRoom() {
    // A file's size is known only once it is there, so a small budget allows one at a time.
    return isBeingRead
        ? underWay < MOST_AT_ONCE && spent < BUDGET
        : underWay == 0 && spent < FIRST_BUDGET;
  }

  private void goOn() {
    while (!waiting.isEmpty() && hasRoom()) {
      String file = waiting.remove(0);
      if (asked.add(file)) {
        underWay++;
        fetch.apply(file).then(this::arrived);
      }
    }
  }

  private void arrived(int size) {
    underWay--;
    spent += size;
    goOn();
  }
}
