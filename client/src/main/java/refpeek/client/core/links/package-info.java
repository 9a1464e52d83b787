/** Which links get a peek. */
@NullMarked
package refpeek.client.core.links;

import org.jspecify.annotations.NullMarked;
