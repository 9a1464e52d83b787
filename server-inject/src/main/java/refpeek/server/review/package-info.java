/** The gallery in which a site's owner looks through its peeks. */
@NullMarked
package refpeek.server.review;

import org.jspecify.annotations.NullMarked;
