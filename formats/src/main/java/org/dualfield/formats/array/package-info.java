/** Arrays of values on sites, in and out: .npy, CSV, ESRI ASCII grids, GSLIB and VTK image data. */
@NullMarked
package org.dualfield.formats.array;

import org.jspecify.annotations.NullMarked;
