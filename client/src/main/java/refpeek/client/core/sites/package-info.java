/** All that is known of particular generators and hosts, as data. */
@NullMarked
package refpeek.client.core.sites;

import org.jspecify.annotations.NullMarked;
