package org.dualfield.lattice;

import org.dualfield.InvalidInputException;

/** The graph in which every site adjoins every other. */
public final class CompleteGraph extends Graph {
  CompleteGraph(int sites) {
    super(sites, sites < 1 ? 0 : sites * (sites - 1.0) / 2, true);
    if (sites < 1) {
      throw new InvalidInputException("a complete graph needs at least one site, not " + sites);
    }
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    for (int i = 0; i < sites(); i++) {
      for (int j = i + 1; j < sites(); j++) {
        visitor.visit(i, j, 1, 0);
      }
    }
  }

  /** Returns the form that {@link Lattices#parse} reads. */
  @Override
  public String toString() {
    return "complete:" + sites();
  }
}
