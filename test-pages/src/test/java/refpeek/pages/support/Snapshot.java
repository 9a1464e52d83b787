package refpeek.pages.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import refpeek.server.site.Digests;

/** The hash of each file in a folder, by its path from there. */
public record Snapshot(Map<String, String> hashes) {
  public static Snapshot of(Path folder) throws IOException {
    Map<String, String> hashes = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        hashes.put(folder.relativize(file).toString(), Digests.shortHash(Files.readAllBytes(file)));
      }
    }
    return new Snapshot(hashes);
  }

  /** Returns the files that were changed, added or deleted. */
  public List<String> changedSince(Snapshot before) {
    return Stream.concat(hashes.keySet().stream(), before.hashes.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(hashes.get(name), before.hashes.get(name)))
        .toList();
  }
}
