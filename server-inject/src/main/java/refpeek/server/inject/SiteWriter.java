package refpeek.server.inject;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import refpeek.server.site.AtomicFiles;
import refpeek.server.site.Causes;
import refpeek.server.site.Gzip;
import refpeek.server.site.Site;

/** Makes and reports every change to a site's files, or in a dry run only reports it. */
final class SiteWriter {
  private static final String STALE = "does not match the file beside it; compress that again";

  private final Site site;
  private final Report report;
  private final boolean dryRun;

  SiteWriter(Site site, Report report, boolean dryRun) {
    this.site = site;
    this.report = report;
    this.dryRun = dryRun;
  }

  /** Brings a file from before to after, and sees to the compressed copies beside it. */
  void update(Path file, byte[] before, byte[] after) throws IOException {
    if (!Arrays.equals(before, after)) {
      write(file, after);
      for (String suffix : List.of(".br", ".zst")) {
        if (Files.exists(twin(file, suffix))) {
          report.warn(site.nameOf(twin(file, suffix)), STALE);
        }
      }
    }
    Path gzipped = twin(file, ".gz");
    try {
      if (Files.isRegularFile(gzipped) && !holds(gzipped, after)) {
        refresh(gzipped, before, after);
      }
    } catch (IOException failure) {
      report.fail(site.nameOf(gzipped), Causes.of(failure));
    }
  }

  /** Gives a file this content, whether or not it and its folder exist. */
  void put(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    if (!exists && !dryRun) {
      Files.createDirectories(file.getParent());
    }
    update(file, exists ? Files.readAllBytes(file) : new byte[0], content);
  }

  /** Gives a file the date of the newest of these pages, if it is older. */
  void makeNoOlder(Path file, List<Path> pages) throws IOException {
    for (Path page : dryRun ? List.<Path>of() : pages) {
      FileTime edited = Files.getLastModifiedTime(page);
      if (Files.getLastModifiedTime(file).compareTo(edited) < 0) {
        Files.setLastModifiedTime(file, edited);
      }
    }
  }

  /** Deletes a folder, unless something is left in it. */
  void deleteIfEmpty(Path folder) throws IOException {
    try {
      if (!dryRun) {
        Files.delete(folder);
      }
    } catch (DirectoryNotEmptyException inUse) {
      report.warn(site.nameOf(folder), "kept, since it holds files that are not from refpeek");
    }
  }

  /** Deletes a file, and its gzipped copy. */
  void delete(Path file) throws IOException {
    Path gzipped = twin(file, ".gz");
    if (Files.isRegularFile(gzipped, NOFOLLOW_LINKS) && holds(gzipped, Files.readAllBytes(file))) {
      delete(gzipped);
    }
    if (!dryRun) {
      Files.delete(file);
    }
    report.change(site.nameOf(file));
  }

  private void refresh(Path gzipped, byte[] before, byte[] after) throws IOException {
    Optional<byte[]> repacked =
        !Files.isSymbolicLink(gzipped) && holds(gzipped, before)
            ? GzipTwin.repack(Files.readAllBytes(gzipped), before, after)
            : Optional.empty();
    if (repacked.isPresent()) {
      write(gzipped, repacked.get());
    } else {
      report.warn(site.nameOf(gzipped), STALE);
    }
  }

  private void write(Path file, byte[] content) throws IOException {
    if (!dryRun) {
      AtomicFiles.write(file, content);
    }
    report.change(site.nameOf(file));
  }

  private static boolean holds(Path gzipped, byte[] content) {
    try {
      return Arrays.equals(Gzip.read(gzipped, content.length + 1), content);
    } catch (IOException notGzip) {
      return false;
    }
  }

  private static Path twin(Path file, String suffix) {
    // A URI keeps the bytes of a name that the locale cannot spell.
    return Path.of(URI.create(file.toUri() + suffix));
  }
}
