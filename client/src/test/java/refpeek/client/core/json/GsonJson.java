package refpeek.client.core.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;

/** JSON for tests on the JVM. The parser is lenient, so names need no quotes. */
public record GsonJson(JsonElement value) implements Json {
  public static Json parse(String text) {
    try {
      return new GsonJson(JsonParser.parseString(text));
    } catch (JsonParseException malformed) {
      return new GsonJson(JsonNull.INSTANCE);
    }
  }

  @Override
  public boolean exists() {
    return !value.isJsonNull();
  }

  @Override
  public boolean isTrue() {
    return !List.of("null", "false", "0", "\"\"").contains(value.toString());
  }

  @Override
  public Json get(String key) {
    return new GsonJson(
        keys().contains(key) ? value.getAsJsonObject().get(key) : JsonNull.INSTANCE);
  }

  @Override
  public List<String> keys() {
    return value.isJsonObject() ? List.copyOf(value.getAsJsonObject().keySet()) : List.of();
  }

  @Override
  public List<Json> items() {
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream().<Json>map(GsonJson::new).toList()
        : List.of();
  }

  @Override
  public String text() {
    if (value.isJsonArray()) {
      return items().stream().map(Json::text).collect(Collectors.joining(","));
    }
    return value.isJsonPrimitive() ? value.getAsString() : exists() ? value.toString() : "";
  }

  @Override
  public double number() {
    return text().matches("-?[\\d.]+") ? value.getAsDouble() : 0;
  }
}
