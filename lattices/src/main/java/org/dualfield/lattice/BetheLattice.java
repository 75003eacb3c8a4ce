package org.dualfield.lattice;

import java.util.Objects;
import org.dualfield.InvalidInputException;

/**
 * The sites within a given depth of the root of a regular tree, numbered breadth first. The root
 * has {@code degree} children and every other inner site one fewer.
 */
public final class BetheLattice extends Graph {
  private final int degree;
  private final int depth;
  private final Boundary boundary;

  BetheLattice(int degree, int depth, Boundary boundary) {
    super(countSites(degree, depth), countSites(degree, depth) - 1, true);
    this.degree = degree;
    this.depth = depth;
    this.boundary = boundary;
  }

  private static double countSites(int degree, int depth) {
    if (degree < 2 || depth < 0) {
      throw new InvalidInputException(
          "a Bethe lattice needs a degree of 2 or more and a depth of 0 or more, not "
              + degree
              + " and "
              + depth);
    }
    return degree == 2
        ? 1 + 2.0 * depth
        : 1 + Math.rint(degree * (Math.pow(degree - 1, depth) - 1) / (degree - 2));
  }

  /** Returns the number of neighbours of a site of the infinite tree. */
  public int degree() {
    return degree;
  }

  /** Returns the distance from the root to the leaves. */
  public int depth() {
    return depth;
  }

  /** Returns the neighbour of a site that is nearer the root, or −1 for the root. */
  public int parent(int site) {
    if (Objects.checkIndex(site, sites()) <= degree) {
      return site == 0 ? -1 : 0;
    }
    return (site - 2) / (degree - 1);
  }

  @Override
  public Boundary boundary() {
    return boundary;
  }

  @Override
  public BetheLattice withBoundary(Boundary boundary) {
    if (boundary == Boundary.TORUS) {
      throw new InvalidInputException("a Bethe lattice cannot wrap: it is open or infinite");
    }
    return new BetheLattice(degree, depth, boundary);
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    for (int site = 1; site < sites(); site++) {
      visitor.visit(parent(site), site, 1, 0);
    }
  }

  /** Returns the form that {@link Lattices#parse} reads, which leaves out the boundary. */
  @Override
  public String toString() {
    return "bethe:" + degree + "x" + depth;
  }
}
