/** The ways to fill a peek's frame. */
@NullMarked
package refpeek.client.source;

import org.jspecify.annotations.NullMarked;
