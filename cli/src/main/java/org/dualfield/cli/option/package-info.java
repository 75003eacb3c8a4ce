/** Groups of flags that several commands take. */
@NullMarked
package org.dualfield.cli.option;

import org.jspecify.annotations.NullMarked;
