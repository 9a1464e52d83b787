package refpeek.client.core.placement;

import org.jspecify.annotations.Nullable;

/** Where one window is now: beside its link, pinned, or as a sheet on a narrow screen. */
public final class WindowPosition {
  private final Placement placement;
  private Rect rect = Rect.NONE;
  private @Nullable Spot spot;
  private @Nullable Spot lastSpot;
  private boolean isSheet;
  private boolean isInView;
  private double pointerDistance;

  public WindowPosition(Placement placement) {
    this.placement = placement;
  }

  /**
   * Places the window anew.
   *
   * @param linkSpot null while the link is out of view
   * @param neededHeight what the content needs, or 0 for no limit
   */
  public void update(@Nullable Spot linkSpot, double neededHeight, Rect viewport) {
    spot = linkSpot;
    if (linkSpot != null) {
      lastSpot = linkSpot;
    }
    isSheet = Placement.isNarrow(viewport);
    isInView = linkSpot != null || isSheet || placement.isPinned();
    placement.fit(neededHeight);
    if (isInView) {
      rect = isSheet ? placement.sheet(viewport) : placement.place(lastSpotOrSelf(), viewport);
    }
  }

  public Rect rect() {
    return rect;
  }

  /** Returns where the link is, or null while it is out of view. */
  public @Nullable Spot spot() {
    return spot;
  }

  public boolean isSheet() {
    return isSheet;
  }

  /** Whether the window has a place. It has none while its link is out of view. */
  public boolean isInView() {
    return isInView;
  }

  public boolean isPinned() {
    return placement.isPinned();
  }

  /** Keeps the window here, whatever its link does; null ties it to the link again. */
  public void pin(@Nullable Rect at) {
    placement.pin(at);
  }

  /** Returns the window's place if it were in the middle of the viewport. */
  public Rect middleOf(Rect viewport) {
    return placement.middleOf(viewport);
  }

  /** Follows a drag of the grip by x and y, which began when the window was at {@code from}. */
  public void resize(Rect from, Grip grip, double x, double y) {
    if (isSheet) {
      placement.grow(from, 0, -y);
    } else {
      placement.resize(from, grip, x, y, lastSpotOrSelf());
    }
  }

  public void grow(double x, double y) {
    placement.grow(rect, isSheet ? 0 : x, y);
  }

  /** Notes where the pointer is, and says whether that is nearer to the window than before. */
  public boolean isApproachedAt(double x, double y) {
    double before = pointerDistance;
    pointerDistance = rect.distanceTo(x, y);
    return pointerDistance < before;
  }

  private Spot lastSpotOrSelf() {
    return lastSpot == null ? new Spot(rect, rect, false) : lastSpot;
  }
}
