/** The contract of a sampler, and the running of batches of draws. */
@NullMarked
package org.dualfield.internal.sample;

import org.jspecify.annotations.NullMarked;
