/** Small tables with a header, and lists of points. */
@NullMarked
package org.dualfield.formats.table;

import org.jspecify.annotations.NullMarked;
