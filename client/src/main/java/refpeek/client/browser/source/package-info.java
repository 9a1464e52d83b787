/** The places where a peek's content comes from. Each returns content or a problem. */
@NullMarked
package refpeek.client.browser.source;

import org.jspecify.annotations.NullMarked;
