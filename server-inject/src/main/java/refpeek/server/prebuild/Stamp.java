package refpeek.server.prebuild;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.prebuilt.PrebuiltAddress;

/**
 * What a tag's {@code data-prebuilt} says.
 *
 * @param files how many files the excerpts are spread over
 * @param build {@link PrebuiltAddress#VERSION}, or in format 1 a hash of all pages
 */
public record Stamp(int files, String build) {
  /** The script, its style sheet and the build cache. */
  private static final int OTHER_FILES = 3;

  /** With one file of excerpts and one manifest. */
  public static final int FEWEST_FILES = OTHER_FILES + 2;

  /** A stamp has six digits for the number. */
  public static final int MOST_FILES = 999_999;

  /** About one excerpt, so that a peek downloads little else. */
  private static final int BYTES_PER_FILE = 4_000;

  private static final Pattern FORM =
      Pattern.compile("([1-9]\\d{0,5})-([0-9a-f]+|" + PrebuiltAddress.VERSION + ")");

  /** Returns the stamp for so many bytes of excerpts, within a limit on all files together. */
  static Stamp forSize(long bytes, int maxFiles) {
    // Every page's tag holds this number. A power of two hardly ever changes with an edit.
    int files = 1;
    while (files < maxFiles && (long) files * BYTES_PER_FILE < bytes) {
      files *= 2;
    }
    while (files + PrebuiltAddress.manifests(files) + OTHER_FILES > maxFiles) {
      files--;
    }
    return new Stamp(files, PrebuiltAddress.VERSION);
  }

  /** Reads the attribute's value; returns null if it is not one. */
  public static @Nullable Stamp parse(String value) {
    Matcher parts = FORM.matcher(value);
    return parts.matches() ? new Stamp(Integer.parseInt(parts.group(1)), parts.group(2)) : null;
  }

  boolean isFormatOne() {
    return !build.equals(PrebuiltAddress.VERSION);
  }

  /** Returns the names of the files of excerpts, from the site's root. */
  public List<String> excerptFiles() {
    return names(0, files);
  }

  public List<String> manifests() {
    return names(files, firstUnusedNumber());
  }

  public int firstUnusedNumber() {
    return files + PrebuiltAddress.manifests(files);
  }

  private static List<String> names(int from, int to) {
    return IntStream.range(from, to).mapToObj(PrebuiltAddress::fileNumbered).toList();
  }

  @Override
  public String toString() {
    return files + "-" + build;
  }
}
