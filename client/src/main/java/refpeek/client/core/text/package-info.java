/** Text, addresses and JSON, in forms that work in the browser and on the JVM alike. */
@NullMarked
package refpeek.client.core.text;

import org.jspecify.annotations.NullMarked;
