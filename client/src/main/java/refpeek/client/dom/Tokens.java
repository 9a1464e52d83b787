package refpeek.client.dom;

import org.teavm.jso.JSObject;

/** A {@code DOMTokenList}. */
public interface Tokens extends JSObject {
  void add(String token);

  void toggle(String token, boolean present);
}
