/** What a window shows, where that comes from, and what may be prefetched. */
@NullMarked
package refpeek.client.core.content;

import org.jspecify.annotations.NullMarked;
