package refpeek.client.core.content;

/** What an excerpt's live page would add to it. */
public enum LiveNeed {
  NOTHING,
  /** Controls that work, or colours. It can be read without them. */
  COMFORT,
  /** Its diagrams or formulae. */
  MEANING,
  /** All of it, since the copy is blank. */
  EVERYTHING
}
