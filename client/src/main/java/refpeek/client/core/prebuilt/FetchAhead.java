package refpeek.client.core.prebuilt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import refpeek.client.core.async.Result;

/**
 * Fetches the files of prebuilt excerpts that a reader may soon tap, each once, within a budget.
 */
public final class FetchAhead {
  /** For one reading page, in bytes before compression. Hosts send about a fifth of that. */
  static final int BUDGET = 1_000_000;

  /** Browsers keep six connections to a host, and a tap must find one free. */
  static final int MOST_AT_ONCE = 4;

  private final Function<String, Result<Integer>> fetch;
  private final Set<String> asked = new HashSet<>();
  private List<String> waiting = new ArrayList<>();
  private int underWay;
  private int spent;

  /** Takes what fetches a file, and tells its size once it is there. */
  public FetchAhead(Function<String, Result<Integer>> fetch) {
    this.fetch = fetch;
  }

  /** Names the files of the links that are in view now. Those that have left it wait no longer. */
  public void want(List<String> files) {
    waiting = new ArrayList<>(files);
    goOn();
  }

  private void goOn() {
    while (!waiting.isEmpty() && underWay < MOST_AT_ONCE && spent < BUDGET) {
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
