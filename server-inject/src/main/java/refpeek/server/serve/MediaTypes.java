package refpeek.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.eclipse.jetty.http.MimeTypes;
import refpeek.server.site.Site;

/** The Content-Type of a file. */
final class MediaTypes {
  private MediaTypes() {}

  static String of(String fileName) {
    if (Site.isPage(fileName)) {
      return Site.isXmlPage(fileName) ? "application/xhtml+xml" : "text/html";
    }
    String type = MimeTypes.DEFAULTS.getMimeByExtension(fileName);
    return type == null ? "application/octet-stream" : type;
  }

  static boolean isText(String type) {
    return type.startsWith("text/")
        || type.endsWith("javascript")
        || type.endsWith("json")
        || type.endsWith("xml");
  }

  /** Declares UTF-8 where the content proves it; browsers would assume a legacy code page. */
  static String withCharset(String type, byte[] content) {
    try {
      boolean isAscii =
          UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).length() == content.length;
      return isAscii ? type : type + ";charset=utf-8";
    } catch (CharacterCodingException notUtf8) {
      return type;
    }
  }
}
