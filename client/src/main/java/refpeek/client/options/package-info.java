/** The options: their names, defaults and validation. Plain Java. */
@NullMarked
package refpeek.client.options;

import org.jspecify.annotations.NullMarked;
