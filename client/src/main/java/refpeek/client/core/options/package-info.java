/** The options and labels: their names, defaults and validation. */
@NullMarked
package refpeek.client.core.options;

import org.jspecify.annotations.NullMarked;
