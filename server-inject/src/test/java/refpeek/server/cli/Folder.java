package refpeek.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A site that a test writes. */
record Folder(Path root) {
  void write(String name, String content) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }

  String read(String name) throws IOException {
    return Files.readString(root.resolve(name), ISO_8859_1);
  }

  /** Writes a page whose only content is one link to each address, from line 2 on. */
  void links(String name, String... hrefs) throws IOException {
    StringBuilder page = new StringBuilder("<title>Links</title>");
    for (String href : hrefs) {
      page.append("\n<p><a href=\"").append(href).append("\">see</a>");
    }
    write(name, page.toString());
  }

  Map<String, String> snapshot() throws IOException {
    Map<String, String> entries = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        String name = root.relativize(path).toString();
        entries.put(name, Files.isDirectory(path) ? "folder" : read(name));
      }
    }
    return entries;
  }
}
