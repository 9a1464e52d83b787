package refpeek.client.dom;

import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An element's attributes. The list is live. */
public interface Attributes extends JSObject {
  @JSProperty
  int getLength();

  @JSIndexer
  Attribute get(int index);
}
