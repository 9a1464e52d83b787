package refpeek.server.prebuild;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import refpeek.server.site.Causes;

/** Keeps bytes for later: the first in memory, and the rest in a temporary file. */
final class Spool implements Closeable {
  /** Gives back what was put in, until the spool is closed. */
  interface Ticket {
    byte[] bytes() throws IOException;
  }

  /** Thrown where the temporary file cannot be made or written. */
  static final class FullException extends IOException {
    private static final long serialVersionUID = 1;

    FullException(Path folder, IOException cause) {
      super(
          (folder + ": cannot hold the excerpts (" + Causes.of(cause) + ")")
              + "; name another folder, for example with JAVA_OPTS=-Djava.io.tmpdir=/var/tmp",
          cause);
    }
  }

  private final Path folder;
  private long roomInMemory;
  private @Nullable FileChannel file;

  Spool(long roomInMemory, Path folder) {
    this.roomInMemory = roomInMemory;
    this.folder = folder;
  }

  synchronized Ticket put(byte[] bytes) throws FullException {
    if (bytes.length <= roomInMemory) {
      roomInMemory -= bytes.length;
      return () -> bytes;
    }
    try {
      return append(bytes);
    } catch (IOException failure) {
      throw new FullException(folder, failure);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private Ticket append(byte[] bytes) throws IOException {
    if (file == null) {
      // With this option, a run that is killed leaves no file either.
      file =
          FileChannel.open(
              Files.createTempFile(folder, "refpeek-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    }
    FileChannel channel = file;
    long start = channel.position();
    int length = bytes.length;
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    while (rest.hasRemaining()) {
      channel.write(rest);
    }
    return () -> read(channel, start, length);
  }

  private static byte[] read(FileChannel channel, long start, int length) throws IOException {
    byte[] bytes = new byte[length];
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    while (rest.hasRemaining()) {
      if (channel.read(rest, start + rest.position()) < 0) {
        throw new EOFException("the temporary file of excerpts was cut short");
      }
    }
    return bytes;
  }
}
