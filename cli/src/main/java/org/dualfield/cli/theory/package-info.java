/** The command {@code theory} and its subcommands. */
@NullMarked
package org.dualfield.cli.theory;

import org.jspecify.annotations.NullMarked;
