package refpeek.client.dom;

import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An array of strings. */
public interface Texts extends JSObject {
  @JSProperty
  int getLength();

  @JSIndexer
  String get(int index);
}
