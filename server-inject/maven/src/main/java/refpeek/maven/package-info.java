/** The Maven plugin. It turns its parameters into a command line, and runs that in-process. */
@NullMarked
package refpeek.maven;

import org.jspecify.annotations.NullMarked;
