package refpeek.client.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;

/** An {@code XMLHttpRequest}. Unlike {@code fetch}, it decodes a page as browsers do. */
public interface Request extends Target {

  void open(String method, String url);

  @JSProperty
  void setResponseType(String type);

  void send();

  void abort();

  @JSProperty
  int getStatus();

  @JSProperty("responseURL")
  String getResponseUrl();

  @JSBody(script = "return this.getResponseHeader('content-type') || ''")
  String contentType();

  @JSProperty("response")
  @Nullable Document getDocument();

  @JSProperty("response")
  String getText();
}
