/** The script of {@code refpeek review}. It ships in the jar, and is no part of refpeek.js. */
@NullMarked
package refpeek.client.browser.review;

import org.jspecify.annotations.NullMarked;
