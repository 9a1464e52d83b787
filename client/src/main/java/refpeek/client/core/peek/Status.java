package refpeek.client.core.peek;

/** How far a window's content has come. */
public enum Status {
  LOADING("loading"),
  READY("ready"),
  /** The window has a message in place of content. */
  ERROR("error");

  private final String word;

  Status(String word) {
    this.word = word;
  }

  /** Returns the name that pages see, in {@code data-state} and in events. */
  public String word() {
    return word;
  }
}
