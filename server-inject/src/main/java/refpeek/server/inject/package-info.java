/** Adds refpeek to the files of a site, and takes it out again. */
@NullMarked
package refpeek.server.inject;

import org.jspecify.annotations.NullMarked;
