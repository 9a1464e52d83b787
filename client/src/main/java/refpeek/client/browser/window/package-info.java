/** The windows, their controls, and the layer that holds them. */
@NullMarked
package refpeek.client.browser.window;

import org.jspecify.annotations.NullMarked;
