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
 * @param build a hash of the pages that the excerpts were made from
 */
public record Stamp(int files, String build) {
  private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,5})-([0-9a-f]+)");

  /** Reads the attribute's value; returns null if it is not one. */
  public static @Nullable Stamp parse(String value) {
    Matcher parts = FORM.matcher(value);
    return parts.matches() ? new Stamp(Integer.parseInt(parts.group(1)), parts.group(2)) : null;
  }

  /** Returns the name of each file, from the site's root. */
  public List<String> fileNames() {
    return IntStream.range(0, files).mapToObj(n -> PrebuiltAddress.FOLDER + n + ".js").toList();
  }

  /** Returns what each file has ahead of its excerpts. */
  public String fileStart() {
    return PrebuiltAddress.PREFIX
        + ("{\"format\":" + PrebuiltAddress.FORMAT + ",\"build\":\"" + build + "\",\"excerpts\":");
  }

  @Override
  public String toString() {
    return files + "-" + build;
  }
}
