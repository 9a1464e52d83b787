package refpeek.server.excerpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.parser.Parser;
import refpeek.client.jvm.ParsedPage;
import refpeek.server.site.Site;

/** Parses a page's bytes as a browser would. */
public final class PageReader {
  private PageReader() {}

  /** Reads a file in the encoding that it declares; with none, UTF-8 or else windows-1252. */
  public static ParsedPage read(Path file) throws IOException {
    return of(file.toString(), Files.readAllBytes(file));
  }

  /** Like {@link #read}, given the file's name and content. */
  public static ParsedPage of(String fileName, byte[] bytes) {
    return of(bytes, Site.isXmlPage(fileName), "");
  }

  /** Parses a response, given the charset of its header, or "". */
  public static ParsedPage of(byte[] bytes, boolean isXml, String headerCharset) {
    return new ParsedPage(Encodings.decode(bytes, headerCharset), parser(isXml));
  }

  /** Like {@link #read}, but each element knows its line, which takes time and memory. */
  public static ParsedPage readWithLines(Path file) throws IOException {
    return new ParsedPage(
        Encodings.decode(Files.readAllBytes(file), ""),
        parser(Site.isXmlPage(file.toString())).setTrackPosition(true));
  }

  private static Parser parser(boolean isXml) {
    return isXml ? Parser.xmlParser() : Parser.htmlParser();
  }
}
