package refpeek.pages.bench;

import java.util.ArrayList;
import java.util.List;

/** Repeated measurements of one quantity. */
final class Samples {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  double percentile(int percent) {
    return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
  }

  double median() {
    return percentile(50);
  }
}
