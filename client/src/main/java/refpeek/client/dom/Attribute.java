package refpeek.client.dom;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An attribute node. */
public interface Attribute extends JSObject {
  @JSProperty
  String getName();

  @JSProperty
  String getValue();

  Attribute cloneNode();
}
