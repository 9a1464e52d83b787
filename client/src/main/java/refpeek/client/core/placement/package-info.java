/** Where a window goes: rectangles in, a rectangle out. */
@NullMarked
package refpeek.client.core.placement;

import org.jspecify.annotations.NullMarked;
