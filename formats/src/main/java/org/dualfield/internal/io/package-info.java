/** Bytes in and out of files: limits, gzip, failures and the .npy layout. */
@NullMarked
package org.dualfield.internal.io;

import org.jspecify.annotations.NullMarked;
