package refpeek.client.dom;

import org.teavm.jso.JSObject;

/** An {@code EventTarget}. */
public interface Target extends JSObject {
  void addEventListener(String type, Listener listener, boolean capture);

  void removeEventListener(String type, Listener listener, boolean capture);

  void dispatchEvent(Event event);
}
