package refpeek.client.core.peek;

/** What a link's icon shows of its peek. */
public enum IconState {
  CLOSED,
  /** The peek is hovered or pinned. A click on the icon makes it stay, or goes back into it. */
  PREVIEWED,
  OPEN
}
