package refpeek.client.ui;

import org.jspecify.annotations.Nullable;

/** What a document's reader can ask of the windows, which are all in the reading page. */
interface Host {
  /** The pointer or the keyboard's focus is now on this link, or on none. It may open its peek. */
  void point(@Nullable Anchor anchor, boolean byFocus, boolean opens);

  /** The pointer has moved to here, in its document's viewport. */
  void move(double x, double y);

  /** Opens the link's peek, or closes it if it is open. */
  void toggle(Anchor anchor);

  /** Closes the newest peek, and says whether there was one. */
  boolean escape();

  /** The reader follows a link. */
  void navigate();
}
