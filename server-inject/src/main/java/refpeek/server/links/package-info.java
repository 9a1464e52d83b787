/** The links between a site's pages: which there are, where they lead, which get a peek. */
@NullMarked
package refpeek.server.links;

import org.jspecify.annotations.NullMarked;
