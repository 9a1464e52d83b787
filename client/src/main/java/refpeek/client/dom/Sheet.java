package refpeek.client.dom;

import org.teavm.jso.JSObject;

/** A {@code CSSStyleSheet}. */
public interface Sheet extends JSObject {
  void replaceSync(String css);
}
