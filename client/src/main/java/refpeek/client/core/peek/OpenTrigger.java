package refpeek.client.core.peek;

/** How a peek was opened. */
public enum OpenTrigger {
  CLICK("click"),
  HOVER("hover"),
  KEY("key"),
  HOLD("hold"),
  SCRIPT("script");

  private final String word;

  OpenTrigger(String word) {
    this.word = word;
  }

  /** Returns what an event's detail calls it. */
  public String word() {
    return word;
  }
}
