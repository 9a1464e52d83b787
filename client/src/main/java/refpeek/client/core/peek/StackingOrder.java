package refpeek.client.core.peek;

import java.util.ArrayList;
import java.util.List;

/** Which window lies over which. A child is always in front of its parent. */
final class StackingOrder {
  private final List<Peek> backToFront = new ArrayList<>();

  /** Brings a window to the front, with all that were opened from it. */
  void raise(Peek peek) {
    List<Peek> descendants = new ArrayList<>(backToFront);
    descendants.removeIf(other -> !other.descendsFrom(peek));
    backToFront.remove(peek);
    backToFront.removeAll(descendants);
    backToFront.add(peek);
    backToFront.addAll(descendants);
    for (int i = 0; i < backToFront.size(); i++) {
      backToFront.get(i).view().setRank(i + 1);
    }
  }

  void remove(Peek peek) {
    backToFront.remove(peek);
  }

  boolean isFront(Peek peek) {
    return !backToFront.isEmpty() && backToFront.get(backToFront.size() - 1).equals(peek);
  }

  /** Returns the windows that show, from the back to the front. */
  List<Peek> all() {
    return new ArrayList<>(backToFront);
  }
}
