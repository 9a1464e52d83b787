/**
 * What releases 0.1.0 and e2e366e promised to sites and readers. Their names are written out here,
 * so that a rename in the sources and the manual still fails. A later release may add names, but a
 * test here must not be changed to let one go.
 */
package refpeek.pages.release;
