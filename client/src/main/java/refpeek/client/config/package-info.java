/** What the page and its host say about how refpeek is to behave. */
@NullMarked
package refpeek.client.config;

import org.jspecify.annotations.NullMarked;
