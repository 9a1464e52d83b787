package refpeek.client.core.peek;

/** What a link's icon shows of its peek. */
public enum IconState {
  CLOSED,
  /** The peek is there for as long as the link is hovered. A click on the icon makes it stay. */
  PREVIEWED,
  OPEN
}
