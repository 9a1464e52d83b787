/** The stack of peeks, and each one's states and delays. The browser is behind interfaces. */
@NullMarked
package refpeek.client.core.peek;

import org.jspecify.annotations.NullMarked;
