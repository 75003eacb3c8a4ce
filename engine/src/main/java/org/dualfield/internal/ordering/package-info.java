/** Elimination orders that keep a Cholesky factor sparse. */
@NullMarked
package org.dualfield.internal.ordering;

import org.jspecify.annotations.NullMarked;
