/** Closed forms: covariances, variograms and spectra of infinite fields, and the papers' series. */
@NullMarked
package org.dualfield.theory;

import org.jspecify.annotations.NullMarked;
