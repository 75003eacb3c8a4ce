/** Memory checks, threads and the text of numbers. */
@NullMarked
package org.dualfield.internal.util;

import org.jspecify.annotations.NullMarked;
