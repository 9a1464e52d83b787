package refpeek.client.browser.frame;

import refpeek.client.core.frame.Caption;
import org.teavm.jso.dom.html.HTMLDocument;
import org.jspecify.annotations.Nullable;
/**
 * Content that is in its frame, and ready to be seen.
 *
 * @param document null where the frame is out of this script's reach
 */
public record Framed(@Nullable HTMLDocument document, Caption caption) {}
