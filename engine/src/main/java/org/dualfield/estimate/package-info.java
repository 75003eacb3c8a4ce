/** Variograms and covariances of arrays, by lag or by distance, over one draw or many. */
@NullMarked
package org.dualfield.estimate;

import org.jspecify.annotations.NullMarked;
