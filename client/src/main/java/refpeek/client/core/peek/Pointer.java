package refpeek.client.core.peek;

/** What points at a link: the mouse, or the keyboard focus. */
public enum Pointer {
  MOUSE,
  FOCUS
}
