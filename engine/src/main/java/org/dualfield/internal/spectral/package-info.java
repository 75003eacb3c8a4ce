/** Samplers that diagonalize a precision or a covariance by a fast transform. */
@NullMarked
package org.dualfield.internal.spectral;

import org.jspecify.annotations.NullMarked;
