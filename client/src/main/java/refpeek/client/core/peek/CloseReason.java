package refpeek.client.core.peek;

/** Why a peek closed. */
public enum CloseReason {
  BUTTON("button"),
  ESCAPE("escape"),
  OUTSIDE("outside"),
  LEAVE("leave"),
  NAVIGATE("navigate"),
  SCRIPT("script"),
  PARENT("parent");

  private final String word;

  CloseReason(String word) {
    this.word = word;
  }

  /** Returns what an event's detail calls it. */
  public String word() {
    return word;
  }
}
