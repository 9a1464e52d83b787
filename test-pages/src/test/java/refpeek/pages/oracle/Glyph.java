package refpeek.pages.oracle;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A visible character. A picture counts as one, with its tag as typeface and its fills as colour.
 */
record Glyph(String character, String typeface, String colour, double contrast) {
  /** Reads the rows that sight.js writes, one for each run of text. */
  static List<Glyph> parse(Stream<String> rows) {
    return rows.map(row -> row.split("\t", -1))
        .flatMap(
            cells ->
                cells[0]
                    .codePoints()
                    .mapToObj(
                        character ->
                            new Glyph(
                                Character.toString(character),
                                cells[1],
                                cells[2],
                                Double.parseDouble(cells[3]))))
        .toList();
  }

  /** Quotes the text around a position. */
  static String quote(List<Glyph> glyphs, int position) {
    return glyphs.stream()
        .skip(Math.max(0, position - 15))
        .limit(40)
        .map(Glyph::character)
        .collect(Collectors.joining("", "\"", "\""))
        .replace("\ufffc", "[picture]");
  }
}
