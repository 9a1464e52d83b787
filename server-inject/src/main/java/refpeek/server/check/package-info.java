/** Finds the links of a site that lead nowhere. */
@NullMarked
package refpeek.server.check;

import org.jspecify.annotations.NullMarked;
