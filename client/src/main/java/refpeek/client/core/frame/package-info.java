/** What may enter a frame, and how its content is made to fit there. */
@NullMarked
package refpeek.client.core.frame;

import org.jspecify.annotations.NullMarked;
