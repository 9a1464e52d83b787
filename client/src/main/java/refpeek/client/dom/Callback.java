package refpeek.client.dom;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A function that the browser calls back, such as a timer's. */
@JSFunctor
public interface Callback extends JSObject {
  void call();
}
