package refpeek.client.ui;

import org.jspecify.annotations.Nullable;

/** What a document's reader can ask of the windows, which are all in the reading page. */
interface Host {
  /** The pointer or the focus is now on this link, or on none. */
  void point(@Nullable Anchor anchor);

  /** Opens the link's peek, or closes it if it is open. */
  void toggle(Anchor anchor, boolean byKeyboard);

  /** Closes the newest peek, and says whether there was one. */
  boolean escape();

  /** The reader follows a link out of a peek. */
  void navigate();
}
