/** The browser script. */
@NullMarked
package refpeek.client;

import org.jspecify.annotations.NullMarked;
