package refpeek.server.serve;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Pages that a server has beside those of its site. Is called from several threads. */
public interface ExtraPages {
  ExtraPages NONE = (method, path, query) -> null;

  /** A response, which is sent as UTF-8. */
  record Reply(int status, String mediaType, String text) {}

  /**
   * Returns the response, or null to leave the request to the site.
   *
   * @param path still percent-encoded
   */
  @Nullable Reply answer(String method, String path, Query query) throws IOException;

  /** The parameters of a request. */
  interface Query {
    /** Returns a parameter's decoded value, or null. */
    @Nullable String get(String name);
  }
}
