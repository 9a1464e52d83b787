package refpeek.server.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * A page's bytes, seen as markup whose positions map straight back to them.
 *
 * <p>Markup is ASCII, so finding it takes only the size of the encoding's code units, not the code
 * page. Nothing is ever decoded and encoded again, so even malformed bytes survive an edit.
 */
public final class PageSource {
  private static final char ESCAPE = 0x1b;
  private static final byte NOT_ASCII = (byte) 0xff;

  /** How code units lie in the bytes. UTF-32 comes first, as its marks start like UTF-16's. */
  private enum Units {
    UTF_32LE("UTF-32LE", "fffe0000", 4, 0),
    UTF_32BE("UTF-32BE", "0000feff", 4, 3),
    UTF_16LE("UTF-16LE", "fffe", 2, 0),
    UTF_16BE("UTF-16BE", "feff", 2, 1),
    BYTES("US-ASCII", "efbbbf", 1, 0);

    final String charset;
    final String mark;
    final int size;
    final int lowByte;

    Units(String charset, String mark, int size, int lowByte) {
      this.charset = charset;
      this.mark = mark;
      this.size = size;
      this.lowByte = lowByte;
    }

    byte asciiAt(byte[] bytes, int offset) {
      for (int i = 0; i < size; i++) {
        if (i != lowByte && bytes[offset + i] != 0) {
          return NOT_ASCII;
        }
      }
      return bytes[offset + lowByte];
    }
  }

  private final byte[] bytes;
  private final Units units;
  private final int start;
  private final String markup;

  private PageSource(byte[] bytes, Units units, int start) {
    this.bytes = bytes;
    this.units = units;
    this.start = start;
    this.markup = units == Units.BYTES ? narrowMarkup() : wideMarkup();
  }

  /** Reads a page in any encoding. The array must not change afterwards. */
  public static PageSource of(byte[] bytes) throws IOException {
    for (Units units : Units.values()) {
      byte[] mark = HexFormat.of().parseHex(units.mark);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return new PageSource(bytes, units, mark.length);
      }
    }
    for (Units units : Units.values()) {
      if (bytes.length >= units.size && "< \t\r\n".indexOf(units.asciiAt(bytes, 0)) >= 0) {
        return new PageSource(bytes, units, 0);
      }
    }
    for (int i = 0; i < Math.min(bytes.length, 512); i++) {
      if (bytes[i] == 0) {
        throw new IOException("holds binary data, not HTML");
      }
    }
    return new PageSource(bytes, Units.BYTES, 0);
  }

  /** Returns the bytes, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * Returns one character per code unit after the byte-order mark. Only the ASCII ones are
   * accurate.
   */
  public String markup() {
    return markup;
  }

  /** Whether the bytes alone determine the encoding, so that any declaration is ignored. */
  public boolean determinesEncoding() {
    return start > 0 || units != Units.BYTES;
  }

  /** Returns the page with a range of its markup replaced by ASCII text. */
  public PageSource replace(int from, int to, String ascii) {
    byte[] middle = ascii.getBytes(Charset.forName(units.charset));
    int head = start + from * units.size;
    int tail = start + to * units.size;
    byte[] edited = Arrays.copyOf(bytes, head + middle.length + bytes.length - tail);
    System.arraycopy(middle, 0, edited, head, middle.length);
    System.arraycopy(bytes, tail, edited, head + middle.length, bytes.length - tail);
    return new PageSource(edited, units, start);
  }

  private String wideMarkup() {
    byte[] narrow = new byte[(bytes.length - start) / units.size];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = units.asciiAt(bytes, start + i * units.size);
    }
    return new String(narrow, ISO_8859_1);
  }

  private String narrowMarkup() {
    String text = new String(bytes, start, bytes.length - start, ISO_8859_1);
    return text.indexOf(ESCAPE) < 0 ? text : maskIso2022(text);
  }

  /** ISO-2022-JP encodes Japanese in ASCII bytes, including brackets and quotes, so mask those. */
  private static String maskIso2022(String text) {
    char[] masked = text.toCharArray();
    boolean shifted = false;
    for (int i = 0; i < masked.length; i++) {
      if (masked[i] == ESCAPE) {
        shifted =
            text.startsWith("$B", i + 1)
                || text.startsWith("$@", i + 1)
                || text.startsWith("(I", i + 1);
      } else if (shifted) {
        masked[i] = (char) Byte.toUnsignedInt(NOT_ASCII);
      }
    }
    return new String(masked);
  }
}
