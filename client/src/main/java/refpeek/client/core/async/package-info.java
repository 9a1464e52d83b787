/** Results that come later, and timers. */
@NullMarked
package refpeek.client.core.async;

import org.jspecify.annotations.NullMarked;
