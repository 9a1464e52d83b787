package refpeek.server.prebuild;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import refpeek.server.prebuild.FileFormat.Excerpt;

/** Holds excerpts by their ids until they are written. Threads may add to it at once. */
final class ExcerptStore implements Closeable {
  private record Stored(int length, Spool.Ticket json) {}

  /** Most of the heap is left to the pages' trees. */
  private final Spool spool =
      new Spool(
          Runtime.getRuntime().maxMemory() / 16, Path.of(System.getProperty("java.io.tmpdir")));

  private final Map<String, Stored> stored = new ConcurrentHashMap<>();

  void add(Excerpt excerpt) throws Spool.FullException {
    if (!has(excerpt.id())) {
      byte[] json = excerpt.json().getBytes(US_ASCII);
      stored.put(excerpt.id(), new Stored(json.length, spool.put(json)));
    }
  }

  /** Takes over those of these excerpts that an earlier prebuild's files still hold intact. */
  void recover(Set<String> ids, List<Path> files) throws IOException {
    Parallel.forEach(
        ids.isEmpty() ? List.of() : files,
        file -> {
          List<Excerpt> found = new ArrayList<>();
          FileFormat.readExcerpts(file, found::add);
          for (Excerpt excerpt : found) {
            if (ids.contains(excerpt.id())) {
              add(excerpt);
            }
          }
        });
  }

  boolean has(String id) {
    return stored.containsKey(id);
  }

  int lengthOf(String id) {
    return requireNonNull(stored.get(id)).length();
  }

  Excerpt get(String id) throws IOException {
    return new Excerpt(id, new String(requireNonNull(stored.get(id)).json().bytes(), US_ASCII));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
