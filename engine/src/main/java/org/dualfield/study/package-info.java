/** Monte Carlo studies: statistics of many draws of several fields, resumable and reproducible. */
@NullMarked
package org.dualfield.study;

import org.jspecify.annotations.NullMarked;
