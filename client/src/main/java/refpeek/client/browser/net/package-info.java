/** Requests, and the cache of their replies. */
@NullMarked
package refpeek.client.browser.net;

import org.jspecify.annotations.NullMarked;
