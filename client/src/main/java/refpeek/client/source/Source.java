package refpeek.client.source;

/** One way to fill a peek's frame. */
public interface Source {
  /** Starts to fill the frame, and ends by settling the load unless that is aborted first. */
  void fill(Load load);
}
