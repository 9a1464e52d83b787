package refpeek.server.serve;

import java.io.IOException;
import refpeek.server.site.Digests;
import refpeek.server.site.Gzip;

/** A text response that is ready to send, plain or gzipped. */
final class Body {
  // Level 6 takes twice as long for a few percent, and the first reader waits for it.
  private static final int GZIP_LEVEL = 4;

  final String type;
  final byte[] plain;
  final byte[] gzipped;
  final String hash;

  Body(String type, byte[] plain) throws IOException {
    this.type = type;
    this.plain = plain;
    this.gzipped = Gzip.compress(plain, GZIP_LEVEL);
    this.hash = Digests.shortHash(gzipped);
  }

  int size() {
    return plain.length + gzipped.length;
  }
}
