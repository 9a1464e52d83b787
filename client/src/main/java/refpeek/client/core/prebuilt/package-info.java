/** Where prebuilt excerpts are kept, how they are read, and when they are stale. */
@NullMarked
package refpeek.client.core.prebuilt;

import org.jspecify.annotations.NullMarked;
