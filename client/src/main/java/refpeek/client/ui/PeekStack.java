package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.source.Sources;

/** All peeks of the reading page, newest first. It keeps them at their links. */
final class PeekStack implements Host {
  final Settings settings;
  final Sources sources;
  final Layer layer = new Layer(this::closeAll);
  private @Nullable Peek newest;
  private boolean isFollowing;

  /** The link whose peek was just closed. Pointing at it means nothing until the pointer left. */
  private @Nullable Anchor dismissed;

  PeekStack(Settings settings) {
    this.settings = settings;
    sources = new Sources(settings.text("mode"));
  }

  @Override
  public void point(@Nullable Anchor anchor) {
    point(null, anchor);
  }

  void point(@Nullable Peek parent, @Nullable Anchor anchor) {
    if (anchor != null && dismissed != null && anchor.key == dismissed.key) {
      return;
    }
    dismissed = null;
    Peek pointed = anchor == null ? null : peekAt(parent, anchor);
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek != pointed) {
        peek.timer.leave();
      }
    }
    if (pointed != null && !Browser.savesData()) {
      pointed.timer.rest();
    }
  }

  @Override
  public void toggle(Anchor anchor, boolean byKeyboard) {
    toggle(null, anchor, byKeyboard);
  }

  void toggle(@Nullable Peek parent, Anchor anchor, boolean byKeyboard) {
    Peek asked = peekAt(parent, anchor);
    if (asked.timer.isCommitted) {
      asked.timer.close();
      return;
    }
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek != asked && peek.parent == parent) {
        peek.timer.close();
      }
    }
    asked.takesFocus = byKeyboard;
    asked.timer.click();
    if (!isFollowing) {
      followEveryFrame();
    }
  }

  @Override
  public boolean escape() {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.timer.isCommitted) {
        peek.dismiss();
        return true;
      }
    }
    return false;
  }

  @Override
  public void navigate() {}

  void closeAll() {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      peek.timer.close();
    }
  }

  /** Takes a closing peek off the stack, and closes its children. */
  void remove(Peek closing) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.parent == closing) {
        peek.timer.close();
      }
    }
    if (newest == closing) {
      newest = closing.older;
    }
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.older == closing) {
        peek.older = closing.older;
      }
    }
    if (closing.timer.isCommitted) {
      dismissed = closing.anchor;
    }
    coverPage();
    if (newest == null) {
      layer.remove();
    }
  }

  /** Moves every window to its link, and the overlay with them. */
  void follow() {
    follow(newest);
    coverPage();
  }

  /** Returns the link's peek, which is made if there is none. */
  private Peek peekAt(@Nullable Peek parent, Anchor anchor) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.parent == parent && peek.anchor.key == anchor.key) {
        return peek;
      }
    }
    Peek peek = new Peek(this, parent, anchor);
    peek.older = newest;
    newest = peek;
    return peek;
  }

  private void follow(@Nullable Peek peek) {
    if (peek != null) {
      follow(peek.older);
      if (peek.anchor.isGone()) {
        peek.timer.close();
      } else if (peek.timer.isCommitted) {
        peek.follow();
      }
    }
  }

  private void coverPage() {
    Peek oldestShown = null;
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.isShown) {
        oldestShown = peek;
      }
    }
    if (oldestShown == null) {
      layer.hideOverlay();
    } else {
      layer.showOverlay(oldestShown.spot);
    }
  }

  /** No event tells of every layout shift, so this looks once a frame while a peek is open. */
  private void followEveryFrame() {
    follow();
    isFollowing = false;
    for (Peek peek = newest; peek != null; peek = peek.older) {
      isFollowing |= peek.timer.isCommitted;
    }
    if (isFollowing) {
      Browser.window().requestAnimationFrame(this::followEveryFrame);
    }
  }
}
