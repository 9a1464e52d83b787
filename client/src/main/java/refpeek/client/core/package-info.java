/** Plain Java with no browser in it: tested on the JVM, and shared with the command line. */
@NullMarked
package refpeek.client.core;

import org.jspecify.annotations.NullMarked;
