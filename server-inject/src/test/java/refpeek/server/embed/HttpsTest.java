package refpeek.server.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fetches from a mock on loopback, whose certificate is made for the test. */
final class HttpsTest {
  private static final String PASSWORD = "for-tests";
  private static final String TRUST_STORE = "javax.net.ssl.trustStore";

  private final AtomicInteger requests = new AtomicInteger();
  @TempDir Path folder;

  @AfterEach
  void trustTheUsualAuthorities() {
    System.clearProperty(TRUST_STORE);
    System.clearProperty(TRUST_STORE + "Password");
  }

  @Test
  void aPageComesOnlyOnceItsCertificateIsTrusted() throws Exception {
    Path keys = certificateFor("ip:127.0.0.1");
    embedFromMock(keys).isError(502, "certif");
    assertThat(requests).hasValue(0);
    trust(keys);
    assertThat(embedFromMock(keys).content()).contains("Sealed");
  }

  @Test
  void aTrustedCertificateForAnotherHostIsRefused() throws Exception {
    Path keys = certificateFor("dns:docs.example");
    trust(keys);
    embedFromMock(keys).isError(502, "subject alternative name");
    assertThat(requests).hasValue(0);
  }

  private static void trust(Path keys) {
    System.setProperty(TRUST_STORE, keys.toString());
    System.setProperty(TRUST_STORE + "Password", PASSWORD);
  }

  private Path certificateFor(String host) throws Exception {
    Path keys = folder.resolve("keys.p12");
    ProcessBuilder keytool =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=mock",
            "-ext",
            "san=" + host,
            "-keystore",
            keys.toString(),
            "-storepass",
            PASSWORD);
    Process process = keytool.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return keys;
  }

  private Api.Reply embedFromMock(Path keys) throws Exception {
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(
        KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    HttpsServer mock =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.setHttpsConfigurator(new HttpsConfigurator(tls));
    mock.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("<p id=x>Sealed".getBytes(UTF_8));
          }
        });
    mock.start();
    String site = "https://127.0.0.1:" + mock.getAddress().getPort() + "/";
    try (Api api = new Api(folder, site)) {
      return api.embed(site + "a.html#x", "");
    } finally {
      mock.stop(0);
    }
  }
}
