/** Samplers of fields given by a covariance: dense and Kronecker factors, and when to embed. */
@NullMarked
package org.dualfield.internal.direct;

import org.jspecify.annotations.NullMarked;
