package refpeek.client.dom;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** An event listener. */
@JSFunctor
public interface Listener extends JSObject {
  void handle(Event event);
}
