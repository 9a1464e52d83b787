/** Prebuilt excerpts, in the format of docs/maintainers/formats.md. */
@NullMarked
package refpeek.server.prebuild;

import org.jspecify.annotations.NullMarked;
