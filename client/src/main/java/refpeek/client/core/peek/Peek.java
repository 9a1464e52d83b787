package refpeek.client.core.peek;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.async.Clock;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Preferences;
import refpeek.client.core.options.Settings;
import refpeek.client.core.placement.Placement;
import refpeek.client.core.placement.Rect;
import refpeek.client.core.placement.Size;
import refpeek.client.core.placement.Spot;
import refpeek.client.core.placement.Viewport;
import refpeek.client.core.placement.WindowPosition;

/** One peek, from the first sign of the reader's interest to its end. */
public final class Peek {
  /** Is notified of the changes that concern the other peeks too. */
  interface Listener {
    /** The peek is about to be shown at its link, which only one peek of a document may be. */
    void claimsPlace(Peek peek);

    /** Windows have appeared, changed or gone, so all need to be drawn again. */
    void needsRedraw();

    /** A pinned child no longer holds its parent open, and an unpinned one does again. */
    void pinChanged();

    void comesForward(Peek peek);

    boolean isFront(Peek peek);

    /** The focus is to leave the peek, which may be gone already. */
    void leftFocus(Peek peek);

    void closed(Peek peek);
  }

  private final @Nullable Peek parent;
  private final List<Peek> children = new ArrayList<>();

  private final WindowPosition position;
  private final Listener listener;
  private final PeekTimer timer;
  private final Function<Peek, PeekView> views;
  private Anchor anchor;
  private @Nullable PeekView view;

  private Status status = Status.LOADING;
  private boolean isShown;
  private boolean isModal;
  private boolean isLinkCovered;
  private double neededHeight;

  /** How far the mouse was from the window when it last moved. */
  private double mouseDistance = Double.MAX_VALUE;

  private boolean letsMouseThrough;
  private boolean isFocusPending;
  private OpenTrigger trigger = OpenTrigger.HOVER;

  /** The timer closes a peek by itself only after the pointer or the focus has left. */
  private CloseReason closeReason = CloseReason.LEAVE;

  /** Showing a peek can close it, as when its link is gone. The page then gets no events for it. */
  private boolean isAnnounced;

  Peek(
      @Nullable Peek parent,
      Anchor anchor,
      Settings settings,
      Preferences preferences,
      Clock clock,
      Listener listener,
      Function<Peek, PeekView> views) {
    this.parent = parent;
    this.anchor = anchor;
    this.listener = listener;
    position =
        new WindowPosition(
            new Placement(settings.number(Option.OFFSET_X), settings.number(Option.OFFSET_Y)),
            new Size(
                settings.number(Option.PREVIEW_WIDTH), 0, settings.number(Option.PREVIEW_HEIGHT)),
            preferences);
    timer = new PeekTimer(clock, new Steps(), Delays.of(settings));
    this.views = views;
    if (parent != null) {
      parent.adopt(this);
    }
  }

  /** Returns the peek in whose frame the link is, or null for a link of the reading page. */
  public @Nullable Peek parent() {
    return parent;
  }

  public Anchor anchor() {
    return anchor;
  }

  public WindowPosition position() {
    return position;
  }

  /** Whether the reader asked for it by a click or a key, and has not pinned it since. */
  public boolean isModal() {
    return isModal;
  }

  public boolean isPinned() {
    return position.isPinned();
  }

  public boolean isShown() {
    return isShown;
  }

  /** Whether the reader can see the window. Of several sheets, only the front one shows. */
  boolean isInSight() {
    return isShown && position.isInView() && (!position.isSheet() || listener.isFront(this));
  }

  /** Opens the peek as a click does, makes a hovered one stay, or goes back into a pinned one. */
  public void open(OpenTrigger how) {
    if (isModal) {
      return;
    }
    noteTrigger(how);
    isModal = !isPinned();
    boolean wasShown = isShown;
    stay();
    if (wasShown) {
      bringForward();
      view().focus();
    }
  }

  /** Frees the window from its link, and keeps it here. */
  public void pin(Rect at) {
    position.pin(at);
    showPin();
  }

  void pinInMiddle() {
    pin(position.middleOf(view().viewport().screen()));
  }

  /** Ties a pinned window to its link again. It stays where it is while that is not in view. */
  public void unpin() {
    listener.claimsPlace(this);
    position.unpin();
    showPin();
  }

  /** Puts the window in front of all but its own children. */
  public void bringForward() {
    if (isShown && !listener.isFront(this)) {
      listener.comesForward(this);
    }
  }

  /** Draws the window again, after the reader has changed its position. */
  public void redraw() {
    listener.needsRedraw();
  }

  /** Moves a sheet's top edge with a finger that has gone this far down. */
  public void pull(double distance) {
    position.pull(distance);
    redraw();
  }

  /** Ends the pull of a sheet that was at {@code from}. A swipe downwards closes it. */
  public void release(Rect from, boolean isByHandle) {
    if (position.release(from, isByHandle)) {
      dismiss(CloseReason.BUTTON);
    } else {
      redraw();
    }
  }

  /** Closes the peek at the reader's wish, and hands the focus back if it was inside. */
  public void dismiss(CloseReason reason) {
    boolean hadFocus = hasFocus() || (isModal && view().isFocusLost());
    close(reason);
    if (hadFocus) {
      restoreFocus();
    }
  }

  /** Focuses the link, or something in view if the link is not. */
  public void restoreFocus() {
    listener.leftFocus(this);
  }

  /** Handles the close button. On sheets it closes them all, since the back button closes one. */
  public void dismissByButton() {
    dismiss(CloseReason.BUTTON);
    if (position.isSheet() && parent != null) {
      parent.dismissByButton();
    }
  }

  /** The window has begun to load content, for the first time or anew. */
  public void startLoading() {
    status = Status.LOADING;
    view().showStatus(status);
  }

  /** The content is there or has been replaced, or a message stands in its place. */
  public void settle(Status result) {
    status = result;
    view().showStatus(result);
    follow();
    announce(result.word());
    timer.ready();
  }

  PeekTimer timer() {
    return timer;
  }

  /** Returns the peeks that were opened from this one. */
  public List<Peek> children() {
    return new ArrayList<>(children);
  }

  /** Whether it has the focus, or gets it as soon as it is in sight. */
  boolean hasFocus() {
    return isFocusPending || view().hasFocus();
  }

  boolean descendsFrom(Peek other) {
    return parent != null && (parent.equals(other) || parent.descendsFrom(other));
  }

  /** Returns the link in the reading page from which the reader came to this peek. */
  Anchor firstLink() {
    return parent == null ? anchor : parent.firstLink();
  }

  /** Until the window opens, the reader may still move on to another part of its link. */
  void aimAt(Anchor sameLink) {
    if (!timer.isCommitted()) {
      anchor = sameLink;
    }
  }

  void toggle(OpenTrigger how) {
    if (isModal) {
      close(CloseReason.BUTTON);
    } else {
      open(how);
    }
  }

  /** A peek that is shown already keeps its first trigger. */
  void noteTrigger(OpenTrigger how) {
    trigger = isShown ? trigger : how;
  }

  void close(CloseReason reason) {
    closeReason = timer.isClosed() ? closeReason : reason;
    timer.close();
  }

  public OpenTrigger trigger() {
    return trigger;
  }

  public CloseReason closeReason() {
    return closeReason;
  }

  /** Returns 1 for a link of the reading page, 2 for a link in its peek, and so on. */
  public int depth() {
    return parent == null ? 1 : parent.depth() + 1;
  }

  /**
   * Notes the mouse's position. Returns true if the window was letting it through and is now under
   * it.
   */
  boolean noteMouse(double x, double y) {
    double before = mouseDistance;
    mouseDistance = position.rect().distanceTo(x, y);
    if (mouseDistance < before) {
      timer.approach();
    }
    boolean takesOver = letsMouseThrough && mouseDistance == 0;
    letMouseThrough(false);
    return takesOver;
  }

  /** Follows the link after a change of the page, which may also have put it under a header. */
  void followPage() {
    Rect before = position.rect();
    isLinkCovered = !position.isSheet() && !anchor.isGone() && anchor.isCovered();
    follow();
    if (!timer.stays() && mouseDistance > 0 && !position.rect().isCloseTo(before)) {
      // A window that slides under a still mouse must not take the wheel from the page.
      letMouseThrough(true);
    }
  }

  /** Keeps up with the link's place and the page's theme. The parent must have moved first. */
  public void follow() {
    view().matchTheme();
    Viewport viewport = view().viewport();
    boolean hasTurned = viewport.deviceWidth() != position.viewport().deviceWidth();
    if (hasTurned && isModal && isInSight() && !viewport.hasSheets() && !position.isFree()) {
      // The text has been laid out anew, and the window would vanish with its link.
      anchor.bringIntoView();
      isLinkCovered = false;
      viewport = view().viewport();
    }
    double width = position.rect().width();
    place(viewport);
    if (position.rect().width() != width && status != Status.LOADING) {
      // At another width the content needs another height.
      place(viewport);
    }
  }

  private void place(Viewport viewport) {
    if (status != Status.LOADING) {
      neededHeight = view().neededHeight();
    }
    position.update(linkSpot(viewport), neededHeight, viewport);
    view().draw(position, isInSight());
    takePendingFocus();
  }

  /**
   * Takes a pending focus. A hidden window cannot, and its link may be out of view for a moment.
   */
  private void takePendingFocus() {
    if (isFocusPending && isInSight()) {
      isFocusPending = false;
      view().focus();
    }
  }

  /** Returns the link's place on the screen, or null while it is out of view. */
  private @Nullable Spot linkSpot(Viewport viewport) {
    Spot spot = anchor.isGone() || isLinkCovered ? null : anchor.spot();
    if (spot == null || parent == null) {
      return spot == null ? null : spot.onScreen(viewport);
    }
    Rect frame = parent.view().contentRect();
    return parent.position().isInView() ? spot.moved(frame.left(), frame.top()) : null;
  }

  private void letMouseThrough(boolean isThrough) {
    if (isThrough != letsMouseThrough) {
      letsMouseThrough = isThrough;
      view().letMouseThrough(isThrough);
    }
  }

  private void showPin() {
    // A drag calls this on every move, so act only on a change.
    if (isModal == isPinned() || !timer.stays()) {
      isModal = !isPinned();
      stay();
      view().showPinned(isPinned());
      listener.pinChanged();
    }
    bringForward();
    redraw();
  }

  /** Most links are only crossed by the pointer, so the window is made when it is first needed. */
  PeekView view() {
    if (view == null) {
      view = views.apply(this);
    }
    return view;
  }

  private void stay() {
    view().ask();
    letMouseThrough(false);
    anchor.showState(isModal ? IconState.OPEN : IconState.PREVIEWED);
    timer.click();
  }

  private void adopt(Peek child) {
    children.add(child);
  }

  private void disown(Peek child) {
    children.remove(child);
  }

  private void announce(String name) {
    if (isAnnounced) {
      view().announce(name);
    }
  }

  private final class Steps implements PeekTimer.Steps {
    @Override
    public void load() {
      view().load();
      if (!timer.isClosed()) {
        follow();
      }
    }

    @Override
    public void commit() {
      if (!isModal) {
        anchor.showState(IconState.PREVIEWED);
      }
      listener.claimsPlace(Peek.this);
      view().commit();
    }

    @Override
    public void show() {
      isShown = true;
      view().show();
      bringForward();
      isFocusPending = isModal;
      takePendingFocus();
      isAnnounced = isShown;
      announce("open");
      if (status != Status.LOADING) {
        announce(status.word());
      }
    }

    @Override
    public void dispose() {
      if (parent != null) {
        parent.disown(Peek.this);
      }
      isShown = false;
      listener.closed(Peek.this);
      if (timer.isCommitted()) {
        anchor.showState(IconState.CLOSED);
      }
      if (view != null) {
        view.dispose();
      }
      announce("close");
      isAnnounced = false;
    }
  }
}
