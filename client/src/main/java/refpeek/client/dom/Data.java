package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;

/** A plain JavaScript object or array. */
public interface Data extends JSObject {
  @JSBody(params = "key", script = "return this[key] != null")
  boolean has(String key);

  @JSBody(params = "key", script = "return this[key] || null")
  @Nullable Data get(String key);

  /** Returns the property, or an empty object in its place. */
  @JSBody(params = "key", script = "return this[key] || {}")
  Data part(String key);

  /** Returns an array of the item and then this array's. */
  @JSBody(params = "item", script = "return [item].concat(this)")
  Data after(Data item);

  @JSBody(script = "return this.data()")
  Data callData();

  /** Returns a property that is known to be there. */
  @JSIndexer
  Data value(String key);

  /** Returns the property as text, or "" where it is absent. */
  @JSBody(params = "key", script = "return this[key] == null ? '' : '' + this[key]")
  String text(String key);

  @JSBody(params = "key", script = "return +this[key] || 0")
  double number(String key);

  /** Whether the property is a plain object, and no array, URL or text. */
  @JSBody(params = "key", script = "return '' + this[key] == '[object Object]'")
  boolean isObject(String key);

  @JSIndexer
  void put(String key, boolean value);

  @JSBody(script = "return Object.keys(this)")
  Texts keys();

  @JSIndexer
  void put(String key, @Nullable JSObject value);

  @JSIndexer
  void put(String key, String value);

  @JSIndexer
  void put(String key, double value);

  @JSIndexer
  void putFunction(String key, ElementCallback function);

  @JSBody(params = "key", script = "delete this[key]")
  void delete(String key);
}
