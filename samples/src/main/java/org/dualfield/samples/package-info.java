/** Short programs on the public API, one question each. Run one with {@code samples/run NAME}. */
@NullMarked
package org.dualfield.samples;

import org.jspecify.annotations.NullMarked;
