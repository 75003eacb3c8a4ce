/** The choice between Vector API kernels and their scalar twins. */
@NullMarked
package org.dualfield.internal.simd;

import org.jspecify.annotations.NullMarked;
