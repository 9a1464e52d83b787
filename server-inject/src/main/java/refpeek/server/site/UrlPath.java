package refpeek.server.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;

/** The path of a URL as plain file names, none of which can lead up or across folders. */
public record UrlPath(List<String> names) {
  /** Throws IllegalArgumentException if a name is not that of a folder's entry. */
  public UrlPath {
    names = List.copyOf(names);
    for (String name : names) {
      if (name.isEmpty()
          || name.equals(".")
          || name.equals("..")
          || name.chars().anyMatch(c -> c == '/' || c == '\\' || c == 0)) {
        throw new IllegalArgumentException("not a file name: " + name);
      }
    }
  }

  /** Decodes a path as it stands in a URL. Throws IllegalArgumentException if it is malformed. */
  public static UrlPath parse(String encoded) {
    List<String> names = new ArrayList<>();
    for (String segment : encoded.split("/", -1)) {
      if (!segment.isEmpty()) {
        names.add(URLDecoder.decode(segment.replace("+", "%2B"), UTF_8));
      }
    }
    return new UrlPath(names);
  }

  /** Returns a file name as one segment of a URL. */
  public static String encode(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  /** Returns the last name, which is empty for the root. */
  public String fileName() {
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }

  /** Returns the path of an entry in this folder. */
  public UrlPath child(String name) {
    List<String> longer = new ArrayList<>(names);
    longer.add(name);
    return new UrlPath(longer);
  }

  /** Returns the path of another entry in this file's folder. */
  public UrlPath sibling(String name) {
    return new UrlPath(names.subList(0, names.size() - 1)).child(name);
  }
}
