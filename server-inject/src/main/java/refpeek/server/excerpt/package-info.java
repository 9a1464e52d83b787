/** Runs the client's excerpt rules on files, over jsoup in place of a browser's DOM. */
@NullMarked
package refpeek.server.excerpt;

import org.jspecify.annotations.NullMarked;
