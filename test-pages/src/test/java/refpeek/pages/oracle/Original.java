package refpeek.pages.oracle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an anchor's own page shows, from there to the end of its section.
 *
 * @param foldTitle the title of the folding box that the anchor is in, which a peek may keep
 * @param heading how many of the glyphs are an opening heading or term
 * @param due how many of the glyphs a peek must show
 */
record Original(List<Glyph> foldTitle, List<Glyph> glyphs, int heading, int due) {
  /** A long excerpt is cut, but never this early. */
  private static final int LONG = 2000;

  /** The mark tints the target's background, so contrast may fall as far as WCAG's AA. */
  private static final double READABLE = 4.5;

  /** Like the other overload, but the heading may be in the title bar instead of the content. */
  Optional<String> differenceFrom(String title, List<Glyph> peek) {
    String words = letters(glyphs.subList(0, heading));
    Optional<String> withHeading = differenceFrom(peek);
    if (withHeading.isEmpty() || words.isEmpty() || !words.equals(letters(title))) {
      return withHeading;
    }
    return new Original(foldTitle, glyphs.subList(heading, glyphs.size()), 0, due - heading)
        .differenceFrom(peek)
        .map(without -> letters(peek).startsWith(words) ? withHeading.get() : without);
  }

  private static String letters(List<Glyph> glyphs) {
    return letters(glyphs.stream().map(Glyph::character).collect(Collectors.joining()));
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Returns the first way in which the peek is not the start of this. */
  private Optional<String> differenceFrom(List<Glyph> peek) {
    if (!foldTitle.isEmpty()
        && !peek.isEmpty()
        && peek.get(0).character().equals(foldTitle.get(0).character())) {
      List<Glyph> titled = Stream.concat(foldTitle.stream(), glyphs.stream()).toList();
      return new Original(List.of(), titled, 0, foldTitle.size() + due).differenceFrom(peek);
    }
    for (int i = 0; i < peek.size(); i++) {
      if (i == glyphs.size() || !peek.get(i).character().equals(glyphs.get(i).character())) {
        return Optional.of(contrasted("text", Glyph.quote(peek, i), Glyph.quote(glyphs, i)));
      }
    }
    if (peek.size() < Math.min(due, LONG)) {
      return Optional.of("stops short in " + Glyph.quote(glyphs, peek.size()));
    }
    for (int i = 0; i < peek.size(); i++) {
      Optional<String> look = differenceInLook(peek.get(i), glyphs.get(i));
      if (look.isPresent()) {
        return Optional.of(look.get() + ", in " + Glyph.quote(glyphs, i));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> differenceInLook(Glyph peek, Glyph own) {
    if (!peek.typeface().equals(own.typeface())) {
      return Optional.of(contrasted("typeface", peek.typeface(), own.typeface()));
    }
    if (!peek.colour().equals(own.colour())) {
      return Optional.of(contrasted("colour", peek.colour(), own.colour()));
    }
    if (peek.contrast() < Math.min(READABLE, 0.9 * own.contrast())) {
      return Optional.of(
          String.format("contrast is %.1f, not %.1f", peek.contrast(), own.contrast()));
    }
    return Optional.empty();
  }

  private static String contrasted(String what, String peek, String own) {
    return what + " is " + peek + ", not " + own;
  }
}
