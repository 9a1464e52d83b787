package refpeek.server.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** The review's files in the jar. */
final class Resources {
  private Resources() {}

  /** Returns the compiled {@code refpeek.client.browser.review}, with the call that starts it. */
  static String script() throws IOException {
    return read("/refpeek/client/review.js") + "\nrefpeekReview();\n";
  }

  static String text(String name) throws IOException {
    return read("/refpeek/review/" + name);
  }

  private static String read(String path) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IOException("this build of refpeek lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
