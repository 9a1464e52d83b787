package refpeek.server.embed;

import java.io.IOException;
import refpeek.client.jvm.ParsedPage;

/** What is found at an address. */
sealed interface Source {
  record Redirect(String location) implements Source {}

  /** A page, whose version is equal for as long as its content is. The size is in bytes. */
  record Page(Object version, long size, Parser parser) implements Source {}

  interface Parser {
    ParsedPage parse() throws IOException;
  }
}
