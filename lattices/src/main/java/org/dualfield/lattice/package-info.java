/** The sites that a field lives on. Start from {@link Lattices} or {@link GraphBuilder}. */
@NullMarked
package org.dualfield.lattice;

import org.jspecify.annotations.NullMarked;
