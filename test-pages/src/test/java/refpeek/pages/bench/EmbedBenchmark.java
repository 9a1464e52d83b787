package refpeek.pages.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.RealSite;
import refpeek.pages.support.Served;

/**
 * The Embed API of the shipped jar, in a 256 MB heap, beside a static file from the same server.
 */
final class EmbedBenchmark {
  private static final int CLIENTS = 32;
  private static final int REQUESTS_PER_CLIENT = 250;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = Integer.getInteger("rounds", 5);
  private static final String STATIC_FILE = "/_static/copybutton.js";
  private static final List<String> TARGETS =
      List.of(
          "/library/stdtypes.html#str.split",
          "/library/functions.html#sorted",
          "/library/os.html#os.getcwd",
          "/library/json.html#json.loads",
          "/glossary.html#term-iterator");

  static {
    // By default only five connections are kept alive.
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
  }

  private final ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);

  /** One row of the table. */
  private static final class Load {
    final String name;
    final List<String> urls;
    final Samples times = new Samples();
    long requests;
    long bytes;
    double seconds;

    Load(String name, List<String> urls) {
      this.name = name;
      this.urls = urls;
    }
  }

  @Test
  void measure() throws Exception {
    Path root = RealSite.PYTHON.root();
    try (Served server = new Served(root.toString())) {
      List<String> targets = TARGETS.stream().map(target -> embed(server, target)).toList();
      Load cached = new Load("Embed API, cached", targets);
      Load peer = new Load("Static file", List.of(server.url(STATIC_FILE)));
      Load first = new Load("Embed API, first request for a whole page", everyPage(server, root));
      // First, so that the caches are full of other pages while the rest is measured.
      run(first, first.urls.size() / CLIENTS);
      for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
        for (Load load : List.of(cached, peer)) {
          run(round < WARM_UP_ROUNDS ? new Load("", load.urls) : load, REQUESTS_PER_CLIENT);
        }
      }
      System.out.printf(
          "%n| %d clients | Requests | Mean size | Per second | Median | p99 | p99 / static |%n"
              + "|---|---|---|---|---|---|---|%n",
          CLIENTS);
      for (Load load : List.of(cached, peer, first)) {
        print(load, peer);
      }
    } finally {
      clients.shutdownNow();
    }
  }

  private static void print(Load load, Load peer) {
    double p99 = load.times.percentile(99);
    System.out.printf(
        "| %s | %,d | %.1f kB | %,.0f | %.1f ms | %.1f ms | %.2f |%n",
        load.name,
        load.requests,
        load.bytes / 1000.0 / load.requests,
        load.requests / load.seconds,
        load.times.median(),
        p99,
        p99 / peer.times.percentile(99));
  }

  /** Each client sends its next request as soon as it has an answer. */
  private void run(Load load, int requestsPerClient) throws Exception {
    List<Callable<List<Reply>>> work = new ArrayList<>();
    for (int client = 0; client < CLIENTS; client++) {
      int offset = client;
      work.add(
          () -> {
            List<Reply> replies = new ArrayList<>();
            for (int i = 0; i < requestsPerClient; i++) {
              replies.add(get(load.urls.get((i * CLIENTS + offset) % load.urls.size())));
            }
            return replies;
          });
    }
    long start = System.nanoTime();
    List<Future<List<Reply>>> results = clients.invokeAll(work, 2, TimeUnit.MINUTES);
    load.seconds += (System.nanoTime() - start) / 1e9;
    for (Future<List<Reply>> result : results) {
      for (Reply reply : result.get()) {
        assertThat(reply.status()).isEqualTo(200);
        load.times.add(reply.millis());
        load.bytes += reply.bytes();
        load.requests++;
      }
    }
  }

  private record Reply(int status, int bytes, double millis) {}

  private static Reply get(String url) throws IOException {
    long start = System.nanoTime();
    HttpURLConnection connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
    connection.setRequestProperty("Accept-Encoding", "gzip");
    connection.setReadTimeout(60_000);
    try (InputStream body = connection.getInputStream()) {
      int bytes = body.readAllBytes().length;
      return new Reply(connection.getResponseCode(), bytes, (System.nanoTime() - start) / 1e6);
    }
  }

  private static List<String> everyPage(Served server, Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.toRealPath())) {
      Path real = root.toRealPath();
      return files
          .map(file -> "/" + real.relativize(file))
          .filter(path -> path.endsWith(".html"))
          .sorted()
          .map(path -> embed(server, path))
          .toList();
    }
  }

  private static String embed(Served server, String target) {
    return server.url(
        "/_/api/v3/embed/?doctool=sphinx&url=" + URLEncoder.encode(server.url(target), UTF_8));
  }
}
