/** The commands {@code study} and {@code study merge}. */
@NullMarked
package org.dualfield.cli.study;

import org.jspecify.annotations.NullMarked;
