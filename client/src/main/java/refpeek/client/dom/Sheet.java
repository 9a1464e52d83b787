package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A {@code CSSStyleSheet}. */
public interface Sheet extends JSObject {
  void replaceSync(String css);

  /** The rules of another site's sheet are secret. */
  @JSBody(script = "try { return !!this.cssRules } catch (e) { return false }")
  boolean isReadable();

  @JSBody(params = "index", script = "return (this.cssRules[index] || {}).type == 3")
  boolean isImport(int index);

  @JSBody(params = "index", script = "return this.cssRules[index].styleSheet")
  @Nullable Sheet imported(int index);
}
