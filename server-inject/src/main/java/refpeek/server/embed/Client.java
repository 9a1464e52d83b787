package refpeek.server.embed;

/**
 * Whoever sent a request. Work for one that has gone stops, since others may be queued behind it.
 */
public interface Client {
  /** The status that nginx logs for such a request. Nobody receives it. */
  int CLOSED_REQUEST = 499;

  /** Is cheap enough to call in a loop. */
  boolean isGone();

  default void requireWaiting() {
    if (isGone()) {
      throw new EmbedException(CLOSED_REQUEST, "the client has closed the connection");
    }
  }
}
