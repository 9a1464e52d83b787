package refpeek.client.core.peek;

/** The two ways in which a reader can be on a link. */
public enum Pointer {
  MOUSE,
  FOCUS
}
