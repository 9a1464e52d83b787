package refpeek.server.review;

import static java.util.stream.Collectors.joining;

import java.util.Map;

/** Spells options for each place that a site can set them in. */
final class ConfigLines {
  private ConfigLines() {}

  static String forSphinx(Map<String, String> options) {
    return options.entrySet().stream()
        .map(option -> "peek_" + option.getKey() + " = " + quoted(option.getValue()))
        .collect(joining("\n"));
  }

  static String forMkDocs(Map<String, String> options) {
    return options.entrySet().stream()
        .map(option -> "      " + option.getKey() + ": " + quoted(option.getValue()))
        .collect(joining("\n", "plugins:\n  - refpeek:\n", ""));
  }

  static String forTag(Map<String, String> options) {
    return options.entrySet().stream()
        .map(
            option ->
                "data-"
                    + option.getKey()
                    + "=\""
                    + option.getValue().replace("&", "&amp;").replace("\"", "&quot;")
                    + '"')
        .collect(joining(" "));
  }

  /** Python and YAML read these escapes alike. */
  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}
