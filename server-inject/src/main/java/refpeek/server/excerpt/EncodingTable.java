package refpeek.server.excerpt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the encodings that the jar carries itself, since the runtime of {@code refpeek[java]}
 * lacks the module jdk.charsets.
 *
 * <p>A table's first line has the characters of the bytes from 0x80. Any further line has those of
 * one lead byte, from 0x81, with each trail byte from 0x41.
 */
final class EncodingTable {
  private static final Map<String, String> LABELS =
      Map.of(
          "x-windows-874", "tis-?620|iso-?8859-?11|(windows|dos)-874",
          "x-windows-949",
              "euc-kr|cseuckr|windows-949|korean|iso-ir-149|ksc_?5601|ks_c_5601-198[79]"
                  + "|csksc56011987",
          "windows-1255", "(windows-|cp|x-cp)1255",
          "windows-1256", "(windows-|cp|x-cp)1256",
          "windows-1258", "(windows-|cp|x-cp)1258");

  private static final int FIRST_HIGH = 0x80;
  private static final int FIRST_LEAD = 0x81;
  private static final int FIRST_TRAIL = 0x41;
  private static final char INVALID = '\ufffd';
  private static final Map<String, EncodingTable> LOADED = new ConcurrentHashMap<>();

  private final String singles;
  private final List<String> pairs;

  private EncodingTable(List<String> lines) {
    singles = lines.get(0);
    pairs = lines.subList(1, lines.size());
  }

  /** Returns the table for a label in lower case, or null if the jar has none. */
  static @Nullable EncodingTable named(String label) {
    for (Map.Entry<String, String> table : LABELS.entrySet()) {
      if (label.matches(table.getValue())) {
        return LOADED.computeIfAbsent(table.getKey(), EncodingTable::load);
      }
    }
    return null;
  }

  private static EncodingTable load(String name) {
    try (InputStream table =
        requireNonNull(EncodingTable.class.getResourceAsStream(name + ".txt"), name)) {
      return new EncodingTable(new String(table.readAllBytes(), UTF_8).lines().toList());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  String decode(byte[] bytes) {
    StringBuilder text = new StringBuilder(bytes.length);
    int next = 0;
    while (next < bytes.length) {
      int first = Byte.toUnsignedInt(bytes[next++]);
      if (first < FIRST_HIGH) {
        text.append((char) first);
      } else if (first < FIRST_LEAD || first - FIRST_LEAD >= pairs.size() || next == bytes.length) {
        text.append(singles.charAt(first - FIRST_HIGH));
      } else {
        int trail = Byte.toUnsignedInt(bytes[next]);
        char character = pair(first, trail);
        text.append(character);
        // ASCII after a stray lead byte may be markup, so it is kept.
        if (character != INVALID || trail >= FIRST_HIGH) {
          next++;
        }
      }
    }
    return text.toString();
  }

  private char pair(int lead, int trail) {
    String row = pairs.get(lead - FIRST_LEAD);
    int column = trail - FIRST_TRAIL;
    return column >= 0 && column < row.length() ? row.charAt(column) : INVALID;
  }
}
