/** Files of graphs and of symmetric matrices, in and out. */
@NullMarked
package org.dualfield.formats.graph;

import org.jspecify.annotations.NullMarked;
