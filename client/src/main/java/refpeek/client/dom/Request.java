package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;

/** An {@code XMLHttpRequest}. Unlike {@code fetch}, it decodes a page as browsers do. */
public interface Request extends Target {

  void open(String method, String url);

  @JSProperty
  void setResponseType(String type);

  void setRequestHeader(String name, String value);

  void send();

  void abort();

  @JSProperty
  int getStatus();

  @JSProperty("responseURL")
  String getResponseUrl();

  /** Returns a header of the reply, or "" where it is absent. */
  @JSBody(params = "name", script = "return this.getResponseHeader(name) || ''")
  String header(String name);

  /** Is NaN where the reply has no date, so that no comparison holds. */
  @JSBody(script = "return Date.parse(this.getResponseHeader('last-modified'))")
  double lastModified();

  @JSProperty("response")
  @Nullable Document getDocument();

  @JSProperty("response")
  String getText();
}
