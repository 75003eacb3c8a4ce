/** Sparse symmetric matrices and their supernodal Cholesky factors. */
@NullMarked
package org.dualfield.internal.sparse;

import org.jspecify.annotations.NullMarked;
