/** Lists of a site's versions and translations, and the same page in another of them. */
@NullMarked
package refpeek.client.core.versions;

import org.jspecify.annotations.NullMarked;
