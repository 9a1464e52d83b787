package refpeek.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import refpeek.server.site.Causes;

/** Sends what {@link ExtraPages} answer. */
final class ExtraPagesHandler extends Handler.Abstract {
  private final ExtraPages pages;
  private final Consumer<String> warnings;

  ExtraPagesHandler(ExtraPages pages, Consumer<String> warnings) {
    this.pages = pages;
    this.warnings = warnings;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Exchange exchange = new Exchange(request, response, callback);
    String path = request.getHttpURI().getPath();
    ExtraPages.Reply reply;
    try {
      reply =
          pages.answer(
              request.getMethod(),
              path,
              name -> Request.extractQueryParameters(request).getValue(name));
    } catch (IOException | OutOfMemoryError failure) {
      warnings.accept(path + ": " + Causes.of(failure));
      exchange.sendStatus(HttpStatus.INTERNAL_SERVER_ERROR_500);
      return true;
    }
    if (reply == null) {
      return false;
    }
    response.setStatus(reply.status());
    exchange.set(HttpHeader.CACHE_CONTROL, "no-store");
    exchange.write(reply.mediaType() + "; charset=utf-8", reply.text().getBytes(UTF_8));
    return true;
  }
}
