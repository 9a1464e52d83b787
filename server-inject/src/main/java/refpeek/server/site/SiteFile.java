package refpeek.server.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The file that holds what a URL names.
 *
 * @param isGzipped whether it stands in for a page that exists only in compressed form
 */
public record SiteFile(Path path, boolean isGzipped) {
  /** Returns the content, decompressed. */
  public byte[] read() throws IOException {
    return isGzipped ? Gzip.read(path, Integer.MAX_VALUE) : Files.readAllBytes(path);
  }

  /**
   * Returns attributes that change with the file. The ctime does so even if a build resets the
   * mtime.
   */
  public Map<String, Object> version() throws IOException {
    boolean isUnix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    return Files.readAttributes(
        path, isUnix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
  }
}
