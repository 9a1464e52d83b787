package refpeek.client.dom;

import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A {@code DOMRectList}. */
public interface Boxes extends JSObject {
  @JSProperty
  int getLength();

  @JSIndexer
  Box get(int index);
}
