package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Element;
import refpeek.client.source.Sources;

/** All peeks of the reading page, newest first. It keeps them at their links. */
final class PeekStack implements Host {
  final Settings settings;
  final Sources sources;
  final HoverChoice hover;
  final Layer layer = new Layer(() -> close(false));
  final Attention attention = new Attention(this);
  final Surface surface;
  @Nullable Peek newest;

  private final Cleanup navigation = new Cleanup();
  private boolean isFollowing;

  PeekStack(Settings settings, Cleanup cleanup) {
    this.settings = settings;
    sources = new Sources(settings);
    hover = new HoverChoice(settings);

    surface = new Surface(Browser.document(), settings, hover, this, cleanup);
    settings.readTheDocs.listen(cleanup, this::refreshIcons);
    surface.keeper.start();
    cleanup.add(
        () -> {
          navigation.run();
          close(true);
        });
    // Back can bring the page back as it was left, but not the pointer that held a peek open.
    cleanup.listen(Browser.window(), "pagehide", event -> close(true));
  }

  @Override
  public void point(@Nullable Anchor anchor, boolean byFocus, boolean opens) {
    attention.point(null, anchor, byFocus, opens);
  }

  @Override
  public void move(double x, double y) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.isShown && peek.position.isApproachedAt(x, y)) {
        peek.timer.approach();
      }
    }
  }

  @Override
  public void toggle(Anchor anchor) {
    peekAt(null, anchor).toggle();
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
  public void navigate() {
    // Taking a frame away at once would cancel the action of the click in it.
    navigation.run();
    if (newest != null) {
      navigation.after(0, () -> close(false));
    }
  }

  /** Opens the peek of a link in the page or in another peek, unless it is open. */
  void open(@Nullable Element link) {
    Anchor anchor = surface.anchor(link);
    Peek parent = null;
    for (Peek peek = newest; peek != null && link != null; peek = peek.older) {
      if (peek.content.shows(link.getOwnerDocument())) {
        parent = peek;
      }
    }
    if (anchor != null) {
      peekAt(parent, anchor).open();
    }
  }

  void close(boolean pinnedToo) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (pinnedToo || !peek.isPinned) {
        peek.timer.close();
      }
    }
  }

  void refreshIcons() {
    surface.keeper.refresh();
    for (Peek peek = newest; peek != null; peek = peek.older) {
      peek.content.refreshIcons();
    }
  }

  /** Returns the link's peek, which is made if there is none. */
  Peek peekAt(@Nullable Peek parent, Anchor anchor) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.parent == parent
          && peek.anchor.key == anchor.key
          && peek.anchor.url.getHref().equals(anchor.url.getHref())) {
        return peek;
      }
    }
    Peek peek = new Peek(this, parent, anchor);
    peek.older = newest;
    newest = peek;
    return peek;
  }

  /** Makes room for a peek that the reader wants, and keeps it at its link from now on. */
  void admit(Peek wanted) {
    closeChildren(wanted.parent, wanted);
    if (!isFollowing) {
      isFollowing = true;
      Browser.window().requestAnimationFrame(this::followEveryFrame);
    }
  }

  /** Takes a closing peek off the stack, and closes its children. */
  void remove(Peek closing) {
    closeChildren(closing, null);
    if (newest == closing) {
      newest = closing.older;
    }
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.older == closing) {
        peek.older = closing.older;
      }
    }
    coverPage();
    if (newest == null) {
      layer.remove();
    }
    attention.forget(closing);
  }

  /** Whether a peek that was opened from this one is on screen. */
  boolean showsChildOf(Peek parent) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.parent == parent && peek.isShown && !peek.isPinned) {
        return true;
      }
    }
    return false;
  }

  /** Moves every window to its link, and the overlay with them. */
  void follow() {
    follow(newest);
    coverPage();
  }

  private void closeChildren(@Nullable Peek parent, @Nullable Peek except) {
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.parent == parent && peek != except && !peek.isPinned) {
        peek.timer.close();
      }
    }
  }

  private void follow(@Nullable Peek peek) {
    if (peek != null) {
      follow(peek.older);
      if (peek.isStale()) {
        peek.timer.close();
      } else if (peek.timer.isCommitted) {
        peek.follow();
      }
    }
  }

  private void coverPage() {
    Peek oldest = null;
    for (Peek peek = newest; peek != null; peek = peek.older) {
      if (peek.isShown && peek.isModal) {
        oldest = peek;
      }
    }
    if (oldest == null) {
      layer.hideOverlay();
    } else {
      layer.showOverlay(
          oldest.parent == null && !oldest.position.isSheet ? oldest.position.spot : null);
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
