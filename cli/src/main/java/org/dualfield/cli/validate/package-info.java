/** The {@code validate} command. */
@NullMarked
package org.dualfield.cli.validate;

import org.jspecify.annotations.NullMarked;
