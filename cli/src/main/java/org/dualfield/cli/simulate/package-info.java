/** The commands simulate, info and moments. */
@NullMarked
package org.dualfield.cli.simulate;

import org.jspecify.annotations.NullMarked;
