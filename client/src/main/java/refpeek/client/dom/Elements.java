package refpeek.client.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A {@code NodeList} or an array of nodes. */
public interface Elements extends JSObject {
  @JSProperty
  int getLength();

  @JSIndexer
  Element get(int index);

  @JSBody(params = "element", script = "return [].indexOf.call(this, element)")
  int indexOf(Element element);
}
