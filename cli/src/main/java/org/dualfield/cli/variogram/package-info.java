/** The {@code variogram} command. */
@NullMarked
package org.dualfield.cli.variogram;

import org.jspecify.annotations.NullMarked;
