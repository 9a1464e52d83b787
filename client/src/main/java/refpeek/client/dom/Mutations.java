package refpeek.client.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** The records that a {@code MutationObserver} reports. */
public interface Mutations extends JSObject {
  /** One change. */
  interface Mutation extends JSObject {
    @JSProperty
    Element getTarget();

    @JSProperty
    Elements getAddedNodes();

    @JSProperty
    Elements getRemovedNodes();
  }

  /** Takes the changes since the last call. */
  @JSFunctor
  interface Handler extends JSObject {
    void handle(Mutations mutations);
  }

  /** A {@code MutationObserver}. */
  interface Observer extends JSObject {
    @JSBody(
        params = "root",
        script =
            "this.observe(root, {childList: true, subtree: true, attributeFilter: ['href'], attributes: true})")
    void watchLinks(Element root);

    void disconnect();
  }

  @JSProperty
  int getLength();

  @JSIndexer
  Mutation get(int index);
}
