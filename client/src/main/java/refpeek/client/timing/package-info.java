/** When a peek loads, shows and closes, given a clock. Plain Java. */
@NullMarked
package refpeek.client.timing;

import org.jspecify.annotations.NullMarked;
