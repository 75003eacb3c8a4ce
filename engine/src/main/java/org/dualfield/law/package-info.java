/** What can be known of a field without drawing it: moments, precision and density. */
@NullMarked
package org.dualfield.law;

import org.jspecify.annotations.NullMarked;
