package refpeek.client.browser.frame;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import refpeek.client.core.frame.Caption;

/**
 * Content that is in its frame, and ready to be seen.
 *
 * @param document null where the frame is out of this script's reach
 */
public record Framed(@Nullable HTMLDocument document, Caption caption) {}
