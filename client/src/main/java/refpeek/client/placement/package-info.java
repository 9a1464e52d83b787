/** Where a window goes: rectangles in, rectangle out. Plain Java. */
@NullMarked
package refpeek.client.placement;

import org.jspecify.annotations.NullMarked;
