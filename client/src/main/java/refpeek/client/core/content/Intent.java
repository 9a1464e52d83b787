package refpeek.client.core.content;

/** How clearly the reader has asked for a peek, from weakest to strongest. */
public enum Intent {
  /** The pointer or the focus rests on the link, or the link is merely in view. */
  GUESS,
  /** It has rested there long enough to open the window. */
  HOVER,
  /** A click, a key or the site's own script. */
  ASKED;

  public boolean reaches(Intent needed) {
    return compareTo(needed) >= 0;
  }
}
