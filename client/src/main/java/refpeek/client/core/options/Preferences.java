package refpeek.client.core.options;

/**
 * The reader's own choices, which hold for the whole site. Every later release has to read them.
 */
public interface Preferences {
  /** Returns what is stored under the key, or "". */
  String get(String key);

  /** Stores a value; "" removes it. */
  void put(String key, String value);
}
