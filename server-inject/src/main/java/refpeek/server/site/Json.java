package refpeek.server.site;

import java.util.HexFormat;

/** Writes JSON strings. */
public final class Json {
  private Json() {}

  /** Returns the text as a string in ASCII, which reads the same as JSON and as JavaScript. */
  public static String quote(String text) {
    StringBuilder json = new StringBuilder(text.length() + text.length() / 8).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c == '\n') {
        json.append("\\n");
      } else if (c < ' ' || c > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
