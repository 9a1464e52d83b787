/** JSON values, as each platform parses them. */
@NullMarked
package refpeek.client.core.json;

import org.jspecify.annotations.NullMarked;
