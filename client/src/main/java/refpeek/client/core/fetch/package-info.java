/** What is asked for, what a reply means, and what is kept. */
@NullMarked
package refpeek.client.core.fetch;

import org.jspecify.annotations.NullMarked;
