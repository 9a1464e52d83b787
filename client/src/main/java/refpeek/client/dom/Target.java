package refpeek.client.dom;

import org.teavm.jso.JSObject;

/** An {@code EventTarget}. */
public interface Target extends JSObject {
  void addEventListener(String type, Listener listener, boolean capture);

  /** Listens, as the event bubbles, for as long as this element lives. */
  void addEventListener(String type, Listener listener);

  void removeEventListener(String type, Listener listener, boolean capture);

  void dispatchEvent(Event event);
}
