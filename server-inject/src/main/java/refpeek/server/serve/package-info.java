/** Serves a site over HTTP and adds refpeek to its pages on the way. */
@NullMarked
package refpeek.server.serve;

import org.jspecify.annotations.NullMarked;
