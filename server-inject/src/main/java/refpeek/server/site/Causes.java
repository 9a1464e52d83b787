package refpeek.server.site;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Turns exceptions into messages for the user. */
public final class Causes {
  private Causes() {}

  /** Returns why an operation on a file failed, without the file's name. */
  public static String of(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    // Where closing a resource runs out of memory too, Java wraps the error.
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      return "too large for Java's heap; raise it, for example with JAVA_OPTS=-Xmx2g";
    }
    if (failure instanceof StackOverflowError) {
      return "too intricate for Java's stack; raise it, for example with JAVA_OPTS=-Xss16m";
    }
    String reason =
        failure instanceof FileSystemException ofFile ? ofFile.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }
}
