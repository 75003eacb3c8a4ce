package org.dualfield.lattice;

import java.util.Arrays;
import org.dualfield.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The step from one site to another. On a {@link Lattice} it counts cells along each axis, x first,
 * and leads from sublattice {@link #from} to sublattice {@link #to}. On any other graph it has one
 * coordinate, the distance in edges.
 */
public final class Lag {
  private final int[] cells;
  private final int from;
  private final int to;

  Lag(int[] cells, int from, int to) {
    this.cells = cells;
    this.from = from;
    this.to = to;
  }

  /** Returns the lag of so many cells along each axis within sublattice 0, or of a distance. */
  public static Lag of(int... cells) {
    if (cells.length == 0) {
      throw new InvalidInputException("a lag needs at least one coordinate");
    }
    return new Lag(cells.clone(), 0, 0);
  }

  /** Returns the same step in cells, from site {@code from} of a cell to site {@code to}. */
  public Lag between(int from, int to) {
    if (from < 0 || to < 0) {
      throw new InvalidInputException("sublattices count from 0, not " + Math.min(from, to));
    }
    return new Lag(cells, from, to);
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return cells.length;
  }

  /** Returns the number of cells crossed along an axis; axis 0 is x. */
  public int along(int axis) {
    return cells[axis];
  }

  /** Returns the coordinates, x first. */
  public int[] cells() {
    return cells.clone();
  }

  /** Returns the sublattice that the step starts from. */
  public int from() {
    return from;
  }

  /** Returns the sublattice that the step ends on. */
  public int to() {
    return to;
  }

  /** Returns whether the step leads from a site to itself. */
  public boolean isZero() {
    return from == to && Arrays.stream(cells).allMatch(c -> c == 0);
  }

  /** Returns the step back, which joins the same pairs of sites. */
  public Lag reversed() {
    return new Lag(Arrays.stream(cells).map(c -> -c).toArray(), to, from);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lag lag
        && from == lag.from
        && to == lag.to
        && Arrays.equals(cells, lag.cells);
  }

  @Override
  public int hashCode() {
    int hash = 31 * from + to;
    for (int cell : cells) {
      hash = 8191 * hash + cell;
    }
    return hash;
  }

  @Override
  public String toString() {
    String step = Arrays.toString(cells).replace('[', '(').replace(']', ')');
    return from == 0 && to == 0 ? step : step + " from sublattice " + from + " to " + to;
  }
}
