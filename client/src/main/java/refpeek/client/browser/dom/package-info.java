/** What teavm-jso-apis lacks of the browser's interfaces. The only place for JavaScript. */
@NullMarked
package refpeek.client.browser.dom;

import org.jspecify.annotations.NullMarked;
