/** A folder of pages: walking it, resolving URLs in it, reading and writing its files. */
@NullMarked
package refpeek.server.site;

import org.jspecify.annotations.NullMarked;
