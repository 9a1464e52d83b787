package refpeek.client.dom;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A {@code DOMRect}. */
public interface Box extends JSObject {
  @JSProperty
  double getLeft();

  @JSProperty
  double getTop();

  @JSProperty
  double getRight();

  @JSProperty
  double getBottom();
}
