package refpeek.client.core.peek;

import refpeek.client.rules.text.Address;

/** The reading page, as the stack of peeks needs it. */
public interface Screen {
  /** Makes the window for a new peek. It must not call the peek yet. */
  PeekView createView(Peek peek);

  /** Returns the reading page's address, which a single-page site changes without loading. */
  Address pageAddress();

  /** Returns a key for the current history entry, which {@code replaceState} does not change. */
  String historyEntry();

  /** Gives the focus to the first link that the reader can see, and says whether there is one. */
  boolean focusLinkInView();

  /** The reader is on a link that has a peek. */
  void noteInterest();

  /** Whether the reader's browser asks sites to save data. */
  boolean savesData();

  /** Sends the request that a peek at this address would send, so that the reply comes sooner. */
  void requestAhead(Address link);

  /** Runs the task before the page is next painted. */
  void onNextFrame(Runnable task);
}
