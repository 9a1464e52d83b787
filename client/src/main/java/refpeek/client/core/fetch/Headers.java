package refpeek.client.core.fetch;

/**
 * What a reply says about its content.
 *
 * @param length in bytes as they were sent, or 0 if it is not given
 * @param lastModified in milliseconds since 1970; NaN if not given, so that every comparison is
 *     false
 */
public record Headers(int status, int length, boolean isCompressed, double lastModified) {}
