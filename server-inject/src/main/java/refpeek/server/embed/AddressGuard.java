package refpeek.server.embed;

import java.net.InetAddress;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Which addresses a host on the allow-list may lead to. It looks nothing up. */
final class AddressGuard {
  private AddressGuard() {}

  /**
   * Whether to connect to an address that a listed host resolved to. A name must lead to the public
   * internet, since whoever runs its DNS could point it anywhere.
   */
  static boolean permits(String host, InetAddress address) {
    boolean isLiteral = host.contains(":") || host.equals(address.getHostAddress());
    return isLiteral
        || (host.equals("localhost") ? address.isLoopbackAddress() : isPublic(address));
  }

  private static boolean isPublic(InetAddress address) {
    String hex = HexFormat.of().formatHex(address.getAddress());
    if (hex.length() == 8) {
      return isPublicV4(hex);
    }
    // On a network with NAT64, every IPv4 site has such an address.
    if (hex.startsWith("0064ff9b0000000000000000")) {
      return isPublicV4(hex.substring(24));
    }
    // Global unicast, without Teredo and other protocols' blocks, 6to4 and documentation.
    return hex.matches("[23].*")
        && Stream.of("200100", "200101", "20010db8", "2002", "3fff0").noneMatch(hex::startsWith);
  }

  private static boolean isPublicV4(String hex) {
    int ip = HexFormat.fromHexDigits(hex);
    return !(in(ip, 0, 0, 0, 8) // this network
        || in(ip, 10, 0, 0, 8) // private
        || in(ip, 100, 64, 0, 10) // carrier-grade NAT
        || in(ip, 127, 0, 0, 8) // loopback
        || in(ip, 169, 254, 0, 16) // link-local
        || in(ip, 172, 16, 0, 12) // private
        || in(ip, 192, 0, 0, 24) // protocol assignments
        || in(ip, 192, 0, 2, 24) // documentation
        || in(ip, 192, 168, 0, 16) // private
        || in(ip, 198, 18, 0, 15) // benchmarks
        || in(ip, 198, 51, 100, 24) // documentation
        || in(ip, 203, 0, 113, 24) // documentation
        || in(ip, 224, 0, 0, 3)); // multicast, reserved and broadcast
  }

  private static boolean in(int ip, int first, int second, int third, int prefixLength) {
    int block = (first << 24) | (second << 16) | (third << 8);
    return (ip ^ block) >>> (32 - prefixLength) == 0;
  }
}
