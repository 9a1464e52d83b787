/** The command line: arguments in, messages and an exit code out. */
@NullMarked
package refpeek.server.cli;

import org.jspecify.annotations.NullMarked;
