/** Runs while TeaVM compiles, and puts resources into the script. */
@NullMarked
package refpeek.client.build;

import org.jspecify.annotations.NullMarked;
