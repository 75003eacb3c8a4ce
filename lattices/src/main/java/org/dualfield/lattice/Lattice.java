package org.dualfield.lattice;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.dualfield.InvalidInputException;

/**
 * A box of cells cut from a periodic lattice. Sites are numbered in C order: the sublattice varies
 * fastest, then x, then y, and so on.
 */
public final class Lattice extends Graph {
  private final UnitCell cell;
  private final int[] sides;
  private final Boundary boundary;

  Lattice(UnitCell cell, int[] sides, Boundary boundary) {
    super(
        countSites(cell, sides),
        countEdges(cell, sides, boundary),
        cell.kind() != UnitCell.Kind.CUSTOM);
    this.cell = cell;
    this.sides = sides;
    this.boundary = boundary;
  }

  private static double countSites(UnitCell cell, int[] sides) {
    if (sides.length != cell.dimension()) {
      throw new InvalidInputException(
          "a " + cell + " lattice has " + cell.dimension() + " sides, not " + sides.length);
    }
    double sites = cell.sites();
    for (int side : sides) {
      if (side < 1) {
        throw new InvalidInputException("a side of a lattice must be at least 1, not " + side);
      }
      sites *= side;
    }
    return sites;
  }

  private static double countEdges(UnitCell cell, int[] sides, Boundary boundary) {
    double edges = 0;
    for (UnitCell.Bond bond : cell.bonds()) {
      double copies = 1;
      for (int axis = 0; axis < sides.length; axis++) {
        long reach = Math.abs((long) bond.lag().along(axis));
        // On a shorter ring a bond would meet its own mirror image, or join a site to itself.
        long least = Math.max(3, 2 * reach + 1);
        if (boundary == Boundary.TORUS && sides[axis] < least) {
          throw new InvalidInputException(
              "a side of this torus must be at least " + least + ", not " + sides[axis]);
        }
        copies *= (double) Math.max(0, sides[axis] - (boundary == Boundary.TORUS ? 0 : reach));
      }
      edges += copies;
    }
    return edges;
  }

  /** Returns the pattern that repeats. */
  public UnitCell cell() {
    return cell;
  }

  /** Returns the number of axes. */
  public int dimension() {
    return sides.length;
  }

  /** Returns the number of cells along an axis; axis 0 is x. */
  public int side(int axis) {
    return sides[axis];
  }

  /** Returns the number of cells along each axis, x first. */
  public int[] sides() {
    return sides.clone();
  }

  /** Returns the sides with x last, followed by the sites of a cell if there are several. */
  @Override
  public int[] shape() {
    int[] shape = new int[sides.length + (cell.sites() > 1 ? 1 : 0)];
    Arrays.setAll(shape, i -> i < sides.length ? sides[sides.length - 1 - i] : cell.sites());
    return shape;
  }

  @Override
  public Boundary boundary() {
    return boundary;
  }

  @Override
  public Lattice withBoundary(Boundary boundary) {
    return boundary == this.boundary ? this : new Lattice(cell, sides, boundary);
  }

  @Override
  public int directions() {
    return cell.directions();
  }

  /** Returns the site that a lag leads to from site 0, or −1 if that lies outside the box. */
  public int site(Lag lag) {
    cell.check(lag);
    return shift(new int[sides.length], lag);
  }

  /** Returns the lag from site {@code from} to site {@code to}, without wrapping. */
  public Lag lag(int from, int to) {
    int a = Objects.checkIndex(from, sites()) / cell.sites();
    int b = Objects.checkIndex(to, sites()) / cell.sites();
    int[] cells = new int[sides.length];
    for (int axis = 0; axis < sides.length; axis++) {
      cells[axis] = b % sides[axis] - a % sides[axis];
      a /= sides[axis];
      b /= sides[axis];
    }
    return new Lag(cells, from % cell.sites(), to % cell.sites());
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    var bonds = new UnitCell.Bond[cell.sites()][];
    Arrays.setAll(bonds, k -> cell.bondsFrom(k).toArray(UnitCell.Bond[]::new));
    int reach = 0;
    for (UnitCell.Bond bond : cell.bonds()) {
      reach = Math.max(reach, Math.abs(bond.lag().along(0)));
    }
    long[][] steps = new long[bonds.length][];
    int[] at = new int[sides.length];
    for (int site = 0; site < sites(); advance(at)) {
      // Along a row, cells that are clear of both ends have the same steps as the cell before.
      boolean repeats = at[0] > reach && at[0] < sides[0] - reach;
      for (int k = 0; k < bonds.length; k++, site++) {
        if (!repeats) {
          steps[k] = forwardSteps(site, at, bonds[k]);
        }
        for (long step : steps[k]) {
          visitor.visit(site, site + (int) (step >> 32), 1, (int) step);
        }
      }
    }
  }

  /** The edges to higher sites, ascending: the distance in the high word, the direction below. */
  private long[] forwardSteps(int site, int[] at, UnitCell.Bond[] bonds) {
    long[] steps = new long[bonds.length];
    int count = 0;
    for (UnitCell.Bond bond : bonds) {
      int other = shift(at, bond.lag());
      if (other > site) {
        steps[count++] = (long) (other - site) << 32 | bond.direction();
      }
    }
    Arrays.sort(steps, 0, count);
    return Arrays.copyOf(steps, count);
  }

  private int shift(int[] at, Lag lag) {
    int index = 0;
    for (int axis = sides.length - 1; axis >= 0; axis--) {
      long c = (long) at[axis] + lag.along(axis);
      if (c < 0 || c >= sides[axis]) {
        if (boundary != Boundary.TORUS) {
          return -1;
        }
        c = Math.floorMod(c, sides[axis]);
      }
      index = index * sides[axis] + (int) c;
    }
    return index * cell.sites() + lag.to();
  }

  private void advance(int[] at) {
    for (int axis = 0; axis < at.length && ++at[axis] == sides[axis]; axis++) {
      at[axis] = 0;
    }
  }

  /** Returns the form that {@link Lattices#parse} reads, which leaves out the boundary. */
  @Override
  public String toString() {
    var text = new StringJoiner("x", cell + ":", "");
    for (int side : sides) {
      text.add(Integer.toString(side));
    }
    return text.toString();
  }
}
