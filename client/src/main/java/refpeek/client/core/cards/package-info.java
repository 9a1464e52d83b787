/** Previews other than excerpts: authors' tips, and cards from other services' APIs. */
@NullMarked
package refpeek.client.core.cards;

import org.jspecify.annotations.NullMarked;
