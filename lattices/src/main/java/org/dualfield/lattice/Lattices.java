package org.dualfield.lattice;

import java.util.Locale;
import org.dualfield.InvalidInputException;

/** Makes lattices. Each is open until {@link Graph#withBoundary} says otherwise. */
public final class Lattices {
  private static final String FORMS =
      "square:WxH, torus:WxH, triangular:WxH, honeycomb:WxH, kagome:WxH, cubic:N1x...xNd,"
          + " bethe:DEGREExDEPTH or complete:N";

  private Lattices() {}

  /** Returns a box of any pattern, with so many cells along each axis, x first. */
  public static Lattice of(UnitCell cell, int... sides) {
    return new Lattice(cell, sides.clone(), Boundary.OPEN);
  }

  /** Returns a box of {@link UnitCell#SQUARE}. */
  public static Lattice square(int width, int height) {
    return of(UnitCell.SQUARE, width, height);
  }

  /** Returns a box of {@link UnitCell#TRIANGULAR}. */
  public static Lattice triangular(int width, int height) {
    return of(UnitCell.TRIANGULAR, width, height);
  }

  /** Returns a box of {@link UnitCell#HONEYCOMB}. */
  public static Lattice honeycomb(int width, int height) {
    return of(UnitCell.HONEYCOMB, width, height);
  }

  /** Returns a box of {@link UnitCell#KAGOME}. */
  public static Lattice kagome(int width, int height) {
    return of(UnitCell.KAGOME, width, height);
  }

  /** Returns a box of Z^d, with one side for each axis, x first. */
  public static Lattice cubic(int... sides) {
    return of(UnitCell.cubic(sides.length), sides);
  }

  /** Returns the sites within {@code depth} of the root of the tree of the given degree. */
  public static BetheLattice bethe(int degree, int depth) {
    return new BetheLattice(degree, depth, Boundary.OPEN);
  }

  /** Returns the complete graph on so many sites. */
  public static CompleteGraph complete(int sites) {
    return new CompleteGraph(sites);
  }

  /**
   * Reads {@code square:WxH}, {@code torus:WxH} (a square lattice that wraps), {@code
   * triangular:WxH}, {@code honeycomb:WxH}, {@code kagome:WxH}, {@code cubic:N1x…xNd}, {@code
   * bethe:DEGREExDEPTH} or {@code complete:N}.
   */
  public static Graph parse(String spec) {
    String[] parts = spec.strip().toLowerCase(Locale.ROOT).split(":", -1);
    if (parts.length != 2) {
      throw unreadable(spec);
    }
    int[] n = sizes(spec, parts[1]);
    int expected = parts[0].equals("cubic") ? n.length : parts[0].equals("complete") ? 1 : 2;
    if (n.length != expected) {
      throw unreadable(spec);
    }
    return switch (parts[0]) {
      case "square" -> square(n[0], n[1]);
      case "torus" -> square(n[0], n[1]).withBoundary(Boundary.TORUS);
      case "triangular" -> triangular(n[0], n[1]);
      case "honeycomb" -> honeycomb(n[0], n[1]);
      case "kagome" -> kagome(n[0], n[1]);
      case "cubic" -> cubic(n);
      case "bethe" -> bethe(n[0], n[1]);
      case "complete" -> complete(n[0]);
      default -> throw unreadable(spec);
    };
  }

  private static int[] sizes(String spec, String text) {
    String[] words = text.split("[x×]", -1);
    int[] sizes = new int[words.length];
    for (int i = 0; i < sizes.length; i++) {
      if (!words[i].matches("[0-9]+")) {
        throw unreadable(spec);
      }
      double size = Double.parseDouble(words[i]);
      Graph.checkSize(size, 0);
      sizes[i] = (int) size;
    }
    return sizes;
  }

  private static InvalidInputException unreadable(String spec) {
    return new InvalidInputException("'" + spec + "' is not a lattice: write " + FORMS);
  }
}
