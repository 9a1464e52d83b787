package refpeek.server.inject;

/** Hears how far a run has come, from any of its threads. */
public interface Progress {
  void update(int done, int total);
}
