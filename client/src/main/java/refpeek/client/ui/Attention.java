package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;

/** Knows which peeks the pointer and the focus are on, and lets go of the others. */
final class Attention {
  private final PeekStack stack;
  private @Nullable Peek underPointer;
  private @Nullable Peek underFocus;

  /** The link whose peek was just closed. Pointing at it means nothing until the reader left it. */
  private @Nullable Anchor dismissed;

  Attention(PeekStack stack) {
    this.stack = stack;
  }

  /** The pointer or focus is in the parent's window (null: the page), on this link or on none. */
  void point(@Nullable Peek parent, @Nullable Anchor anchor, boolean byFocus, boolean opens) {
    Peek peek = parent;
    if (anchor == null || dismissed == null || anchor.key != dismissed.key) {
      if (!byFocus || anchor != null) {
        dismissed = null;
      }
      if (anchor != null) {
        peek = stack.peekAt(parent, anchor);
        peek.timer.rest(!Browser.savesData(), opens);
      }
    }
    if (byFocus) {
      underFocus = peek;
    } else {
      underPointer = peek;
    }
    review();
  }

  void forget(Peek closed) {
    if (underPointer == closed) {
      underPointer = closed.parent;
      dismissed = closed.anchor;
    }
    if (underFocus == closed) {
      underFocus = closed.parent;
      dismissed = closed.anchor;
    }
    if (closed.isModal) {
      dismissed = closed.anchor;
    }
    review();
  }

  void review() {
    for (Peek peek = stack.newest; peek != null; peek = peek.older) {
      if (isHeld(peek)) {
        peek.timer.hold();
      } else {
        peek.timer.leave();
      }
    }
  }

  private boolean isHeld(Peek peek) {
    boolean isHeld = peek == underPointer || peek == underFocus;
    for (Peek child = stack.newest; child != null; child = child.older) {
      isHeld |=
          child.parent == peek
              && !child.isPinned
              && (child.timer.isCommitted || child == underPointer || child == underFocus);
    }
    return isHeld;
  }
}
