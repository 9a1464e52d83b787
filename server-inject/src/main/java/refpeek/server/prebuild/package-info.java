/** Prebuilt excerpts, in the format of docs/prebuilt.md. */
@NullMarked
package refpeek.server.prebuild;

import org.jspecify.annotations.NullMarked;
