/** A live page in a peek that cannot reach into it, as on the disk or on another site. */
@NullMarked
package refpeek.client.browser.guest;

import org.jspecify.annotations.NullMarked;
