package refpeek.server.embed;

import java.util.List;

/** The parts of other sites whose pages may be fetched. */
public final class AllowList {
  public static final AllowList EMPTY = new AllowList(List.of());

  private final List<WebAddress> prefixes;

  private AllowList(List<WebAddress> prefixes) {
    this.prefixes = prefixes;
  }

  /** Throws IllegalArgumentException, with the reason, for an entry that is no URL prefix. */
  public static AllowList of(List<String> prefixes) {
    return new AllowList(prefixes.stream().map(AllowList::prefix).toList());
  }

  boolean allows(WebAddress address) {
    List<String> names = address.names().names();
    return prefixes.stream()
        .filter(prefix -> prefix.origin().equals(address.origin()))
        .map(prefix -> prefix.names().names())
        .anyMatch(
            start -> start.size() <= names.size() && start.equals(names.subList(0, start.size())));
  }

  private static WebAddress prefix(String text) {
    if (text.contains("?") || text.contains("#") || text.contains("*")) {
      throw new IllegalArgumentException(
          "'" + text + "' must be an origin and a path, with no query, fragment or wildcard");
    }
    try {
      return WebAddress.parse(text);
    } catch (EmbedException malformed) {
      throw new IllegalArgumentException(malformed.getMessage(), malformed);
    }
  }
}
