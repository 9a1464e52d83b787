package refpeek.client.core.fetch;

import org.jspecify.annotations.Nullable;

/** The limits at which a request is aborted. */
public final class ReplyLimits {
  /** How long a host may send nothing, in milliseconds. */
  public static final int IDLE_TIMEOUT = 8000;

  /** The largest reply that is read, in bytes before compression. */
  private static final int LARGEST = 5_000_000;

  private ReplyLimits() {}

  /** Returns what the headers show to be wrong, or null. The type is "" until they have come. */
  public static @Nullable Problem checkHeaders(
      int status, String contentType, boolean expectsPage) {
    Problem problem = Problem.ofStatus(status);
    boolean mayBePage =
        contentType.isEmpty() || contentType.contains("html") || contentType.contains("HTML");
    if (problem == Problem.FORBIDDEN && expectsPage && contentType.contains("html")) {
      // Only the page can tell whether it asks for a sign-in.
      return null;
    }
    return problem == null && expectsPage && !mayBePage ? Problem.NOT_HTML : problem;
  }

  public static boolean isTooLarge(int bytes) {
    return bytes > LARGEST;
  }
}
