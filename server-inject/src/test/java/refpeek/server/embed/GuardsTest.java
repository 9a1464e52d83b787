package refpeek.server.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pure functions only: addresses are parsed from literals, and nothing is looked up or sent. */
final class GuardsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.1.2.3",
        "100.64.0.1",
        "100.127.255.255",
        "127.0.0.2",
        "169.254.0.1",
        "172.16.0.1",
        "172.31.255.255",
        "192.168.1.1",
        "198.19.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "fe80::1",
        "fd00::1",
        "ff02::1",
        "64:ff9b::a00:1",
        "2002:a00:1::",
        "2001::1"
      })
  void aNameMayNotLeadTo(String address) throws UnknownHostException {
    assertThat(AddressGuard.permits("docs.example", InetAddress.getByName(address))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "docs.example, 172.32.0.1, true",
    "docs.example, 100.128.0.1, true",
    "docs.example, 2a00::1, true",
    "docs.example, 64:ff9b::b00:1, true",
    "10.1.2.3, 10.1.2.3, true",
    "[fd00::1], fd00::1, true",
    "localhost, ::1, true",
    "localhost, 10.1.2.3, false",
    "2130706433, 127.0.0.1, false"
  })
  void permitsPublicAddressesAndThoseListedAsSuch(String host, String address, boolean permitted)
      throws UnknownHostException {
    assertThat(AddressGuard.permits(host, InetAddress.getByName(address))).isEqualTo(permitted);
  }

  @ParameterizedTest
  @CsvSource({
    "https://docs.example/en, true",
    "HTTPS://Docs.Example:443/%65n/a b.html?q#x, true",
    "https://docs.example/fr/../en/, true",
    "https://docs.example/english/, false",
    "https://docs.example/en/../fr/, false",
    "https://docs.example/en/.%2E/fr/, false",
    "https://docs.example.other.example/en/, false",
    "https://docs.example:8443/en/, false",
    "http://docs.example/en/, false"
  })
  void matchesOriginAndWholeSegments(String url, boolean allowed) {
    assertThat(AllowList.of(List.of("https://docs.example/en/")).allows(WebAddress.parse(url)))
        .isEqualTo(allowed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "docs.example",
        "file:///a.html",
        "https://docs.example@other.example/",
        "https://docs.example\\.other.example/",
        "https://docs.example:99999/",
        "https://[:]/",
        "https://docs.example/en/..%2ffr",
        "https://docs.example/en/..;/fr",
        "https://docs.example/en/%252e%252e/fr",
        "https://*.example/",
        "https://docs.example/?a"
      })
  void refusesAsAPrefix(String prefix) {
    assertThatThrownBy(() -> AllowList.of(List.of(prefix)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(prefix);
  }

  @ParameterizedTest
  @CsvSource({
    "docs.example, -1, https://docs.example/, true",
    "docs.example, -1, https://docs.example:8443/, false",
    "docs.example, -1, http://localhost:8000/, true",
    "localhost, 9000, http://[::1]:9000/, true",
    "localhost, 8000, http://localhost:8001/, false",
    "localhost, 8000, http://docs.example:8000/, false"
  })
  void knowsItsOwnOrigin(String host, int port, String url, boolean isOwn) {
    assertThat(new OwnOrigin(host, port, 8000).serves(WebAddress.parse(url))).isEqualTo(isOwn);
  }

  @Test
  void countsEachSitesLastMinute() {
    AtomicLong now = new AtomicLong();
    RateLimit limit = new RateLimit(1, now::get);
    assertThat(List.of(limit.admits("a"), limit.admits("a"), limit.admits("b")))
        .containsExactly(true, false, true);
    now.set(Duration.ofMinutes(1).toNanos());
    assertThat(limit.admits("a")).isTrue();
  }
}
