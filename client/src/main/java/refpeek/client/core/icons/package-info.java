/** Which kind of icon a link gets, and when it is safe to add one. */
@NullMarked
package refpeek.client.core.icons;

import org.jspecify.annotations.NullMarked;
