package refpeek.client.browser.frame;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.core.async.Result;
import refpeek.client.core.frame.Caption;

/**
 * Content that is in its frame, and ready to be seen.
 *
 * @param document null where the frame is out of this script's reach
 * @param next gives what a live page turns into as it loads or redirects, and fails if it breaks
 * @param life takes the frame away, and ends all that it has started
 */
public record Framed(
    HTMLIFrameElement element,
    @Nullable HTMLDocument document,
    Caption caption,
    Result<Framed> next,
    Cleanup life) {
  public Framed named(Caption other) {
    return new Framed(element, document, other, next, life);
  }
}
