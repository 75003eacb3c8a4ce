/** The entry point of the command line. */
@NullMarked
package org.dualfield.cli;

import org.jspecify.annotations.NullMarked;
