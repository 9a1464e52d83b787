/** Icons, windows and the stack of windows. */
@NullMarked
package refpeek.client.ui;

import org.jspecify.annotations.NullMarked;
