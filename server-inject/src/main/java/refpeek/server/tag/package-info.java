/** The script tag, and how it gets into and out of one page's bytes. */
@NullMarked
package refpeek.server.tag;

import org.jspecify.annotations.NullMarked;
