package org.dualfield.internal.ordering;

import org.dualfield.internal.sparse.SymmetricMatrix;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattice;

/**
 * Chooses the order in which a Cholesky factorization eliminates sites. The choice follows from the
 * pattern and the graph alone.
 */
public final class Ordering {
  /** A lattice with no more sites than this across its longest axis is a strip. */
  private static final int STRIP = 16;

  private Ordering() {}

  /**
   * Returns the sites in their order of elimination, using the geometry if the graph is a lattice.
   * The matrix may lack some of the graph's edges, as it does round observed sites.
   */
  public static int[] of(SymmetricMatrix matrix, Graph graph) {
    if (graph instanceof Lattice lattice && fits(matrix, lattice) && !isStrip(lattice)) {
      return LatticeDissection.order(lattice, pattern(matrix));
    }
    return of(matrix);
  }

  /** Returns the sites of any pattern in their order of elimination. */
  public static int[] of(SymmetricMatrix matrix) {
    Subgraph whole = pattern(matrix);
    Core core = Core.of(whole);
    int[] order = core.order();
    var greedy = new MinimumFill(new Cutter(whole).induced(order, core.from(), core.to()));
    Leaves.permute(order, core.from(), greedy.order());
    return order;
  }

  private static boolean fits(SymmetricMatrix matrix, Lattice lattice) {
    return matrix.size() == lattice.sites()
        && matrix.start()[matrix.size()] <= 2L * lattice.edges();
  }

  private static boolean isStrip(Lattice lattice) {
    int longest = 1;
    for (int side : lattice.sides()) {
      longest = Math.max(longest, side);
    }
    return longest == 1 || lattice.sites() / longest <= STRIP;
  }

  private static Subgraph pattern(SymmetricMatrix matrix) {
    return new Subgraph(matrix.size(), matrix.start(), matrix.index());
  }
}
