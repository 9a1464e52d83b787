package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;

/** All peeks of the reading page, newest first. It keeps them at their links. */
final class PeekStack implements Host {
  final Settings settings;
  final Layer layer = new Layer(this::closeAll);
  private @Nullable Peek newest;
  private boolean following;

  PeekStack(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void toggle(Anchor anchor, boolean byKeyboard) {
    toggle(null, anchor, byKeyboard);
  }

  void toggle(@Nullable Peek parent, Anchor anchor, boolean byKeyboard) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.parent == parent) {
        peek.timer.close();
        if (peek.anchor.key == anchor.key) {
          return;
        }
      }
    }
    layer.attach();
    Peek peek = new Peek(this, parent, anchor);
    peek.takesFocus = byKeyboard;
    peek.older = newest;
    newest = peek;
    peek.timer.click();
    if (!following) {
      followEveryFrame();
    }
  }

  @Override
  public boolean escape() {
    Peek peek = newest;
    if (peek != null) {
      peek.dismiss();
    }
    return peek != null;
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
    if (newest == null) {
      layer.hideOverlay();
      layer.element.remove();
    }
  }

  /** Moves every window to its link, and the overlay with them. */
  void follow() {
    Peek oldestShown = follow(newest);
    if (oldestShown == null) {
      layer.hideOverlay();
    } else {
      layer.showOverlay(oldestShown.spot);
    }
  }

  private @Nullable Peek follow(@Nullable Peek peek) {
    if (peek == null) {
      return null;
    }
    Peek olderShown = follow(peek.older);
    if (peek.anchor.isGone()) {
      peek.timer.close();
      return olderShown;
    }
    peek.follow();
    return olderShown == null && peek.shown ? peek : olderShown;
  }

  /** No event tells of every layout shift, so this looks once a frame while a peek is open. */
  private void followEveryFrame() {
    follow();
    following = newest != null;
    if (following) {
      Browser.window().requestAnimationFrame(this::followEveryFrame);
    }
  }
}
