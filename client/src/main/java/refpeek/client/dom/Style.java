package refpeek.client.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A {@code CSSStyleDeclaration}. */
public interface Style extends JSObject {
  String getPropertyValue(String name);

  void setProperty(String name, String value);

  @JSProperty
  void setZoom(double factor);

  // Joining a double to a string in Java would cost the script 12 kB.
  @JSBody(
      params = {"name", "pixels"},
      script = "this.setProperty(name, pixels + 'px')")
  void setPixels(String name, double pixels);

  @JSBody(
      params = {"name", "value"},
      script = "this.setProperty(name, value, 'important')")
  void force(String name, String value);
}
