/** The two ways in which Dualfield refuses a job. */
@NullMarked
package org.dualfield;

import org.jspecify.annotations.NullMarked;
