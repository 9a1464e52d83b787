/** A document that the reader sees: its icons, and what the mouse and the keys do in it. */
@NullMarked
package refpeek.client.browser.page;

import org.jspecify.annotations.NullMarked;
