package refpeek.server.embed;

import java.util.Locale;
import java.util.Set;

/**
 * The server, as a request names it.
 *
 * @param port that of the Host header, or -1 where it has none
 * @param listeningPort differs from the other behind a proxy or a forwarded port
 */
public record OwnOrigin(String host, int port, int listeningPort) {
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

  public OwnOrigin {
    host = host.toLowerCase(Locale.ROOT);
  }

  /** The scheme does not count: a proxy in front may add TLS. */
  boolean serves(WebAddress address) {
    boolean isLoopback = LOOPBACK.contains(address.host());
    boolean isSameHost = address.host().equals(host) || (isLoopback && LOOPBACK.contains(host));
    boolean isSamePort = port < 0 ? address.hasUsualPort() : address.port() == port;
    return (isSameHost && isSamePort) || (isLoopback && address.port() == listeningPort);
  }

  /** Returns the origin, with the scheme of the asked page if that is here. */
  String seenFrom(WebAddress asked) {
    return (serves(asked) ? asked.scheme() : "http") + "://" + host + (port < 0 ? "" : ":" + port);
  }
}
