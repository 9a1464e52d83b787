/** Which nodes an anchor means: an ordered list of named rules. */
@NullMarked
package refpeek.client.rules.target;

import org.jspecify.annotations.NullMarked;
