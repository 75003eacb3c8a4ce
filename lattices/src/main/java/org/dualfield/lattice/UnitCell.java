package org.dualfield.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.dualfield.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The pattern that repeats to make an infinite periodic lattice: a few sites and their bonds. */
public final class UnitCell {
  /** The most axes that a cell may have. */
  public static final int MAX_DIMENSION = 1000;

  private static final double HEIGHT = Math.sqrt(3) / 2;

  /** Neighbours ±(1,0) and ±(0,1), in directions 0 and 1. */
  public static final UnitCell SQUARE = orthogonal(Kind.SQUARE, 2);

  /** Neighbours ±(1,0), ±(0,1) and ±(1,−1), in directions 0, 1 and 2. */
  public static final UnitCell TRIANGULAR =
      new UnitCell(
          Kind.TRIANGULAR,
          rhombus(1),
          new double[][] {{0, 0}},
          List.of(bond(0, 0, 1, 0, 0), bond(0, 0, 0, 1, 1), bond(0, 0, 1, -1, 2)));

  /** Site 0 of cell (0,0) adjoins site 1 of (0,0), (−1,0) and (0,−1), in directions 0, 1 and 2. */
  public static final UnitCell HONEYCOMB =
      new UnitCell(
          Kind.HONEYCOMB,
          rhombus(Math.sqrt(3)),
          new double[][] {{0, 0}, {HEIGHT, 0.5}},
          List.of(bond(0, 1, 0, 0, 0), bond(0, 1, -1, 0, 1), bond(0, 1, 0, -1, 2)));

  /**
   * Sites 0, 1 and 2 of a cell adjoin each other; also 0(0,0)–1(1,0), 0(0,0)–2(0,1) and
   * 1(0,0)–2(−1,1). Bonds 0–1, 0–2 and 1–2 run in directions 0, 1 and 2.
   */
  public static final UnitCell KAGOME =
      new UnitCell(
          Kind.KAGOME,
          rhombus(2),
          new double[][] {{0, 0}, {-1, 0}, {-0.5, -HEIGHT}},
          List.of(
              bond(0, 1, 0, 0, 0),
              bond(0, 2, 0, 0, 1),
              bond(1, 2, 0, 0, 2),
              bond(0, 1, 1, 0, 0),
              bond(0, 2, 0, 1, 1),
              bond(1, 2, -1, 1, 2)));

  /** The built-in patterns, and {@link #CUSTOM} for any other. */
  public enum Kind {
    SQUARE,
    TRIANGULAR,
    HONEYCOMB,
    KAGOME,
    CUBIC,
    CUSTOM
  }

  /**
   * An edge of the pattern, listed once.
   *
   * @param lag the step from one end to the other
   * @param direction from 0; a model may give each direction a weight of its own
   */
  public record Bond(Lag lag, int direction) {}

  private final Kind kind;
  private final double[][] axes;
  private final double[][] positions;
  private final List<Bond> bonds;

  private UnitCell(Kind kind, double[][] axes, double[][] positions, List<Bond> bonds) {
    this.kind = kind;
    this.axes = axes;
    this.positions = positions;
    this.bonds = List.copyOf(bonds);
  }

  /** Returns the cell of Z^d, whose direction k is axis k. */
  public static UnitCell cubic(int dimension) {
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw new InvalidInputException(
          "the dimension must lie between 1 and " + MAX_DIMENSION + ", not " + dimension);
    }
    return orthogonal(Kind.CUBIC, dimension);
  }

  /**
   * Returns a pattern of the caller's own.
   *
   * @param axes d vectors of d coordinates: the translation by one cell along each axis
   * @param positions the place of each site of cell 0, in the same coordinates
   * @param bonds each edge once, in either orientation
   */
  public static UnitCell of(double[][] axes, double[][] positions, List<Bond> bonds) {
    if (axes.length == 0 || positions.length == 0) {
      throw new InvalidInputException("a unit cell needs at least one axis and one site");
    }
    var cell =
        new UnitCell(Kind.CUSTOM, copy(axes, axes.length), copy(positions, axes.length), bonds);
    var seen = new HashSet<Lag>();
    for (Bond bond : bonds) {
      cell.check(bond.lag());
      if (bond.direction() < 0 || bond.direction() >= bonds.size()) {
        throw new InvalidInputException(
            "directions count from 0 without gaps, so " + bond.direction() + " cannot be one");
      }
      if (!seen.add(bond.lag()) || !seen.add(bond.lag().reversed())) {
        throw new InvalidInputException(
            "the bond " + bond.lag() + " is listed twice or joins a site to itself");
      }
    }
    return cell;
  }

  /** Returns which pattern this is. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether this is Z^d: the square lattice or a cubic one. */
  public boolean isOrthogonal() {
    return kind == Kind.SQUARE || kind == Kind.CUBIC;
  }

  /** Returns the number of axes. */
  public int dimension() {
    return axes.length;
  }

  /** Returns the number of sites in a cell, which is the number of sublattices. */
  public int sites() {
    return positions.length;
  }

  /** Returns the edges of the pattern, each once. */
  public List<Bond> bonds() {
    return bonds;
  }

  /** Returns the number of bond directions. */
  public int directions() {
    return bonds.stream().mapToInt(Bond::direction).max().orElse(-1) + 1;
  }

  /** Returns the bonds at one site of the cell, each oriented away from it. */
  public List<Bond> bondsFrom(int sublattice) {
    var result = new ArrayList<Bond>();
    for (Bond bond : bonds) {
      if (bond.lag().from() == sublattice) {
        result.add(bond);
      }
      if (bond.lag().to() == sublattice) {
        result.add(new Bond(bond.lag().reversed(), bond.direction()));
      }
    }
    return List.copyOf(result);
  }

  /** Returns a lag as a vector in space. The built-in cells have bonds of length 1. */
  public double[] displacement(Lag lag) {
    check(lag);
    double[] vector = new double[dimension()];
    for (int c = 0; c < vector.length; c++) {
      vector[c] = positions[lag.to()][c] - positions[lag.from()][c];
      for (int axis = 0; axis < vector.length; axis++) {
        vector[c] += lag.along(axis) * axes[axis][c];
      }
    }
    return vector;
  }

  /**
   * Checks that a lag belongs to this pattern.
   *
   * @throws InvalidInputException if it has another dimension, or a sublattice that does not exist
   */
  public void check(Lag lag) {
    if (lag.dimension() != dimension()) {
      throw new InvalidInputException(
          "the lag " + lag + " needs " + dimension() + " coordinates on the " + this + " lattice");
    }
    if (Math.max(lag.from(), lag.to()) >= sites()) {
      throw new InvalidInputException(
          "the lag " + lag + " names a sublattice past the last, " + (sites() - 1));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitCell cell
        && kind == cell.kind
        && bonds.equals(cell.bonds)
        && Arrays.deepEquals(axes, cell.axes)
        && Arrays.deepEquals(positions, cell.positions);
  }

  @Override
  public int hashCode() {
    return bonds.hashCode();
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static UnitCell orthogonal(Kind kind, int dimension) {
    double[][] axes = new double[dimension][dimension];
    var bonds = new ArrayList<Bond>();
    for (int axis = 0; axis < dimension; axis++) {
      int[] step = new int[dimension];
      step[axis] = 1;
      axes[axis][axis] = 1;
      bonds.add(new Bond(Lag.of(step), axis));
    }
    return new UnitCell(kind, axes, new double[1][dimension], bonds);
  }

  private static double[][] rhombus(double side) {
    return new double[][] {{side, 0}, {side / 2, side * HEIGHT}};
  }

  private static Bond bond(int from, int to, int s, int t, int direction) {
    return new Bond(Lag.of(s, t).between(from, to), direction);
  }

  private static double[][] copy(double[][] vectors, int dimension) {
    double[][] result = new double[vectors.length][];
    for (int i = 0; i < result.length; i++) {
      result[i] = vectors[i].clone();
      if (result[i].length != dimension || !Arrays.stream(result[i]).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            Arrays.toString(result[i]) + " is not a vector of " + dimension + " finite numbers");
      }
    }
    return result;
  }
}
