package refpeek.server.prebuild;

import refpeek.server.site.Digests;

/** A page's file as it is published, with its tag: a hash of it, and its length in bytes. */
public record PublishedPage(String hash, int size) {
  public static PublishedPage of(byte[] content) {
    return new PublishedPage(Digests.checksum(content), content.length);
  }
}
