/** The part that needs a browser. It measures, listens and draws, and leaves decisions to core. */
@NullMarked
package refpeek.client.browser;

import org.jspecify.annotations.NullMarked;
