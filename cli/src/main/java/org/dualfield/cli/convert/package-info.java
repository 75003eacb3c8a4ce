/** The convert command. */
@NullMarked
package org.dualfield.cli.convert;

import org.jspecify.annotations.NullMarked;
