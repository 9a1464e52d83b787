/** Works out the answers of Read the Docs' Embed API v3, for the served site and allowed others. */
@NullMarked
package refpeek.server.embed;

import org.jspecify.annotations.NullMarked;
