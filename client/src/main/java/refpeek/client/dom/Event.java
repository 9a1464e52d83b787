package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An event of any type. Which properties it has depends on that type. */
public interface Event extends JSObject {
  @JSProperty
  String getType();

  @JSProperty
  Element getTarget();

  /** Autofill sends key events that have no key. */
  @JSBody(script = "return this.key || ''")
  String getKey();

  @JSProperty
  int getButton();

  @JSProperty
  double getClientX();

  @JSProperty
  double getClientY();

  @JSProperty
  double getDeltaX();

  @JSProperty
  double getDeltaY();

  @JSProperty
  int getPointerId();

  @JSProperty
  String getPointerType();

  @JSProperty
  int getButtons();

  @JSProperty
  Element getCurrentTarget();

  @JSProperty
  boolean isAltKey();

  @JSProperty
  boolean isShiftKey();

  @JSProperty("isTrusted")
  boolean isTrusted();

  @JSProperty
  @Nullable Element getRelatedTarget();

  @JSProperty
  double getLoaded();

  @JSProperty
  double getTotal();

  @JSBody(script = "return !!this.data")
  boolean hasData();

  @JSProperty
  Data getData();

  @JSProperty
  Window getSource();

  @JSBody(script = "return !!(this.ctrlKey || this.metaKey || this.shiftKey || this.altKey)")
  boolean hasModifier();

  void preventDefault();

  void stopPropagation();
}
