package refpeek.client.source;

/** Chains the sources: each passes on to the next what it cannot serve. */
public final class Sources {
  public final Source page = new PageSource();

  /** The source to ask first. */
  public final Source best;

  public Sources(String mode) {
    best =
        mode.equals("page") ? page : new ExcerptSource(new PageCache(), mode.equals("auto"), page);
  }
}
