package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A function that a page's script calls with an element, or with nothing. */
@JSFunctor
public interface ElementCallback extends JSObject {
  void call(@Nullable Element element);
}
