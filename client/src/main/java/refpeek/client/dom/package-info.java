/** Bindings to the browser, and the only place for JavaScript. */
@NullMarked
package refpeek.client.dom;

import org.jspecify.annotations.NullMarked;
