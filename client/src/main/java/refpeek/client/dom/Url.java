package refpeek.client.dom;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A parsed URL. A {@code Location} and a link element have the same properties. */
public interface Url extends JSObject {

  @JSProperty
  String getHref();

  @JSProperty
  void setHref(String href);

  @JSProperty
  String getProtocol();

  @JSProperty
  String getHost();

  @JSProperty
  String getPathname();

  @JSProperty
  String getHash();
}
