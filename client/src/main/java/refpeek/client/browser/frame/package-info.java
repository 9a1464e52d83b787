/** Puts content into a frame: a still copy or the live page, sandboxed if it is another site's. */
@NullMarked
package refpeek.client.browser.frame;

import org.jspecify.annotations.NullMarked;
