/** Exact draws of a field. Start from {@link Sampler}. */
@NullMarked
package org.dualfield.sample;

import org.jspecify.annotations.NullMarked;
