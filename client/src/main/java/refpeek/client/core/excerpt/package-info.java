/** What a link means, over a small tree interface. Plain Java. */
@NullMarked
package refpeek.client.core.excerpt;

import org.jspecify.annotations.NullMarked;
