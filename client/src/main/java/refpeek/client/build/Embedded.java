package refpeek.client.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.teavm.metaprogramming.Metaprogramming.exit;
import static org.teavm.metaprogramming.Metaprogramming.getClassLoader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.teavm.metaprogramming.CompileTime;
import org.teavm.metaprogramming.Meta;
import org.teavm.metaprogramming.Value;

/** Resources that TeaVM reads while it compiles, and writes into the script as constants. */
@CompileTime
public final class Embedded {
  private Embedded() {}

  @Meta
  private static native String css(boolean unused);

  @Meta
  private static native String frameCss(boolean unused);

  @Meta
  private static native String version(boolean unused);

  @Meta
  private static native String labels(boolean unused);

  /** Returns the text of labels.txt. */
  public static String labels() {
    return labels(true);
  }

  @SuppressWarnings("unused") // TeaVM calls this in place of the native method of the same name.
  private static void labels(Value<Boolean> unused) {
    String labels = read("labels.txt");
    exit(() -> labels);
  }

  public static String css() {
    return css(true);
  }

  /** Returns the rules that only a document in a frame needs. */
  public static String frameCss() {
    return frameCss(true);
  }

  @SuppressWarnings("unused") // TeaVM calls this in place of the native method of the same name.
  private static void frameCss(Value<Boolean> unused) {
    String css = Css.minify(read("frame.css"));
    exit(() -> css);
  }

  public static String version() {
    return version(true);
  }

  @SuppressWarnings("unused") // TeaVM calls this in place of the native method of the same name.
  private static void css(Value<Boolean> unused) {
    String css =
        Css.overridable(Css.minify(read("window.css")))
            + Css.sealed(Css.minify(read("controls.css")));
    exit(() -> css);
  }

  @SuppressWarnings("unused") // As above.
  private static void version(Value<Boolean> unused) {
    String version = read("version.txt");
    exit(() -> version);
  }

  private static String read(String name) {
    try (InputStream in = getClassLoader().getResourceAsStream("refpeek/client/" + name)) {
      if (in == null) {
        throw new IllegalStateException("Missing resource " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
