package refpeek.client.core.options;

import java.util.HashMap;
import java.util.Map;

/** A browser's local storage. */
public final class FakePreferences implements Preferences {
  private final Map<String, String> stored = new HashMap<>();

  @Override
  public String get(String key) {
    return stored.getOrDefault(key, "");
  }

  @Override
  public void put(String key, String value) {
    stored.put(key, value);
  }
}
