/** Code that runs while the script is compiled, and is no part of it. */
@NullMarked
package refpeek.client.build;

import org.jspecify.annotations.NullMarked;
