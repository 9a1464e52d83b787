package refpeek.client.core.links;

import java.util.ArrayList;
import java.util.List;

/** Deals a long list out in small parts, the most urgent first, so that a page stays responsive. */
public final class WorkQueue {
  /** The items from start up to, but not including, end. */
  public record Part(int start, int end) {}

  /** Says how far a part is from what the reader sees. */
  public interface Urgency {
    double distanceOf(Part part);
  }

  private static final int PART_SIZE = 50;
  private static final int PARTS_AT_ONCE = 4;

  private final List<Part> left = new ArrayList<>();

  public WorkQueue(int length) {
    for (int start = 0; start < length; start += PART_SIZE) {
      left.add(new Part(start, Math.min(start + PART_SIZE, length)));
    }
  }

  public boolean isEmpty() {
    return left.isEmpty();
  }

  /** Takes as many of the nearest parts off the queue as fit into one task. */
  public List<Part> takeNearest(Urgency urgency) {
    double[] distances = new double[left.size()];
    for (int i = 0; i < distances.length && distances.length > PARTS_AT_ONCE; i++) {
      distances[i] = urgency.distanceOf(left.get(i));
    }
    List<Part> taken = new ArrayList<>();
    while (taken.size() < Math.min(PARTS_AT_ONCE, distances.length)) {
      int nearest = 0;
      for (int i = 1; i < distances.length; i++) {
        nearest = distances[i] < distances[nearest] ? i : nearest;
      }
      distances[nearest] = Double.POSITIVE_INFINITY;
      taken.add(left.get(nearest));
    }
    left.removeIf(part -> taken.stream().anyMatch(other -> other.start() == part.start()));
    return taken;
  }
}
