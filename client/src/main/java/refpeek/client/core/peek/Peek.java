package refpeek.client.core.peek;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.options.Option;
import refpeek.client.core.options.Settings;
import refpeek.client.core.placement.Placement;
import refpeek.client.core.placement.Rect;
import refpeek.client.core.placement.Spot;
import refpeek.client.core.placement.WindowPosition;

/** One peek, from the first sign of the reader's interest to its end. */
public final class Peek {
  /** Hears of the changes that concern the other peeks too. */
  interface Listener {
    /** The peek is to stand at its link, where only one can. */
    void claimsPlace(Peek peek);

    /** Windows have appeared or gone, so all need to be drawn again. */
    void needsRedraw();

    /** A pinned child no longer holds its parent open, and an unpinned one does again. */
    void pinChanged();

    void closed(Peek peek);
  }

  private final @Nullable Peek parent;
  private final List<Peek> children = new ArrayList<>();
  private final Anchor anchor;
  private final WindowPosition position;
  private final Listener listener;
  private final PeekTimer timer;
  private final Function<Peek, PeekView> views;
  private @Nullable PeekView view;

  private Status status = Status.LOADING;
  private boolean isShown;
  private boolean isModal;
  private double neededHeight;

  /** Showing a peek can end it, as when its link is gone. The page then hears nothing of it. */
  private boolean isAnnounced;

  Peek(
      @Nullable Peek parent,
      Anchor anchor,
      Settings settings,
      Clock clock,
      Listener listener,
      Function<Peek, PeekView> views) {
    this.parent = parent;
    this.anchor = anchor;
    this.listener = listener;
    position =
        new WindowPosition(
            new Placement(
                settings.number(Option.PREVIEW_WIDTH),
                settings.number(Option.PREVIEW_HEIGHT),
                settings.number(Option.OFFSET_X),
                settings.number(Option.OFFSET_Y)));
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

  /** Opens the peek as a click does, or makes one that was only hovered stay. */
  public void open() {
    if (timer.stays()) {
      return;
    }
    isModal = true;
    boolean wasShown = isShown;
    stay();
    if (wasShown) {
      view().focus();
    }
  }

  /** Frees the window from its link, and keeps it here. */
  public void pin(Rect at) {
    setPinned(at);
  }

  void pinInMiddle() {
    pin(position.middleOf(view().viewport()));
  }

  /** Ties a pinned window to its link again. */
  public void unpin() {
    listener.claimsPlace(this);
    setPinned(null);
  }

  /** Closes the peek at the reader's wish, and hands the focus back if it was inside. */
  public void dismiss() {
    boolean hadFocus = view().hasFocus() || (isModal && view().isFocusLost());
    timer.close();
    if (hadFocus) {
      // The link may be in a sheet that this one was hiding, and hidden links take no focus.
      listener.needsRedraw();
      anchor.focus();
    }
  }

  /** Answers the close button. Sheets have a back button for one step, so it closes them all. */
  public void dismissByButton() {
    dismiss();
    if (position.isSheet() && parent != null) {
      parent.dismissByButton();
    }
  }

  /** The window has begun to load content, for the first time or anew. */
  public void startLoading() {
    status = Status.LOADING;
    view().showStatus(status);
  }

  /** The content is there, or has failed. Only the first call after each start counts. */
  public void settle(Status result) {
    if (status != Status.LOADING) {
      return;
    }
    // The content's height depends on the window's width, so that has to be set first.
    follow();
    status = result;
    view().showStatus(result);
    follow();
    announce(result.word());
    timer.ready();
  }

  /** The live page, or a corrected excerpt, has taken the place of the one that was shown. */
  public void contentReplaced() {
    follow();
    announce(Status.READY.word());
  }

  PeekTimer timer() {
    return timer;
  }

  /** Returns the peeks that were opened from this one. */
  public List<Peek> children() {
    return new ArrayList<>(children);
  }

  Rect contentRect() {
    return view().contentRect();
  }

  void toggle() {
    if (timer.stays()) {
      timer.close();
    } else {
      open();
    }
  }

  /** Keeps up with the link's place and the page's theme. The parent must have moved first. */
  public void follow() {
    view().matchTheme();
    Spot spot = linkSpot();
    if (status != Status.LOADING) {
      neededHeight = view().neededHeight();
    }
    position.update(spot, neededHeight, view().viewport());
    view().draw(position, isShown && position.isInView() && !isBehindSheet());
  }

  /** Returns the link's place in the reading page's viewport, or null while it is out of view. */
  private @Nullable Spot linkSpot() {
    Spot spot = anchor.isGone() ? null : anchor.spot();
    if (spot == null || parent == null) {
      return spot;
    }
    Rect frame = parent.contentRect();
    return parent.position().isInView() ? spot.moved(frame.left(), frame.top()) : null;
  }

  private boolean isBehindSheet() {
    return position.isSheet()
        && children.stream().anyMatch(child -> child.isShown() && !child.isPinned());
  }

  private void setPinned(@Nullable Rect at) {
    position.pin(at);
    isModal = at == null;
    // A drag comes here with every move; only the first can find a peek that was just hovered.
    if (!timer.stays()) {
      stay();
    }
    view().showPinned(at != null);
    view().raise();
    listener.pinChanged();
  }

  /** Most links are only crossed by the pointer, so the window is made when it is first needed. */
  private PeekView view() {
    if (view == null) {
      view = views.apply(this);
    }
    return view;
  }

  private void stay() {
    anchor.showState(IconState.OPEN);
    timer.click();
  }

  private void adopt(Peek child) {
    children.add(child);
  }

  private void release(Peek child) {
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
      view().raise();
      listener.needsRedraw();
      if (isModal) {
        view().focus();
      }
      isAnnounced = isShown;
      announce("open");
      if (status != Status.LOADING) {
        announce(status.word());
      }
    }

    @Override
    public void dispose() {
      if (parent != null) {
        parent.release(Peek.this);
      }
      listener.closed(Peek.this);
      if (timer.isCommitted()) {
        anchor.showState(IconState.CLOSED);
      }
      if (view != null) {
        view.dispose();
      }
      announce("close");
      isShown = false;
      isAnnounced = false;
    }
  }
}
