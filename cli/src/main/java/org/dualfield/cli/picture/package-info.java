/** Plots and pictures of fields, as PNG and SVG, drawn without the machine's fonts. */
@NullMarked
package org.dualfield.cli.picture;

import org.jspecify.annotations.NullMarked;
