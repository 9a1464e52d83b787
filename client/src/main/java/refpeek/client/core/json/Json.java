package refpeek.client.core.json;

import java.util.List;

/**
 * A JSON value, or an object that a page's script has set. Reading never fails: what is not there
 * is an absent value, which has no text, keys or items.
 */
public interface Json {
  /** Whether there is a value, and it is not null. */
  boolean exists();

  /** Whether JavaScript would take the value as true. */
  boolean isTrue();

  /** Returns a property of an object. */
  Json get(String key);

  /** Returns the names of an object's properties. */
  List<String> keys();

  /** Returns an array's items. */
  List<Json> items();

  /** Returns an object as JSON, an array's items with commas between them, and others as text. */
  String text();

  /** Returns the value as a number, or 0. */
  double number();

  default boolean has(String key) {
    return get(key).exists();
  }

  default String text(String key) {
    return get(key).text();
  }
}
