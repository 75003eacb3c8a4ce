package org.dualfield.lattice;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.dualfield.InvalidInputException;

/**
 * Every lag up to a maximum, in the order of a table's rows, and the columns that name them. Lags
 * are made on demand, so the list takes no room.
 *
 * <p>On a periodic lattice there is one block for each pair of sublattices {@code from <= to},
 * ordered by {@code from} and then {@code to}. Within a block x varies fastest, from its most
 * negative value. A block with {@code from == to} starts at lag zero and so leaves out the mirror
 * images: on a plane it covers |s| ≤ L and 0 ≤ t ≤ L, less t = 0, s &lt; 0. On any other graph the
 * lags are the distances 0 to L.
 */
public final class Lags extends AbstractList<Lag> implements RandomAccess {
  /** The most lags that a table may have. */
  public static final int MAX_LAGS = 100_000_000;

  private static final int USUAL_MAX_LAG = 8;

  /** The default maximum shrinks until a table has no more rows than this. */
  private static final int USUAL_ROWS = 10_000;

  private final int[] reach;
  private final int sublattices;
  private final List<String> columns;
  private final int box;

  private Lags(int[] reach, int sublattices, List<String> columns) {
    if (count(reach, sublattices) > MAX_LAGS) {
      throw new InvalidInputException(
          "that maximum lag gives a table past the limit of " + MAX_LAGS + " lags");
    }
    this.reach = reach;
    this.sublattices = sublattices;
    this.columns = columns;
    this.box = (int) box(reach);
  }

  /** Returns the lags of a graph up to a maximum, less those too long for a side of its box. */
  public static Lags upTo(Graph graph, int maxLag) {
    checkMaximum(maxLag);
    if (graph instanceof Lattice lattice) {
      return new Lags(reach(lattice, maxLag), lattice.cell().sites(), columns(lattice.cell()));
    }
    return distances(Math.min(maxLag, longestLag(graph)));
  }

  /** Returns the lags of an infinite lattice up to a maximum. */
  public static Lags upTo(UnitCell cell, int maxLag) {
    checkMaximum(maxLag);
    int[] reach = new int[cell.dimension()];
    Arrays.fill(reach, maxLag);
    return new Lags(reach, cell.sites(), columns(cell));
  }

  /** Returns the distances from 0 to a maximum. */
  public static Lags distances(int maxLag) {
    checkMaximum(maxLag);
    return new Lags(new int[] {maxLag}, 1, List.of("distance"));
  }

  /** Returns 8, or less on a small graph or where many axes would give over 10,000 lags. */
  public static int defaultMaxLag(Graph graph) {
    int maxLag = Math.min(USUAL_MAX_LAG, longestLag(graph));
    while (maxLag > 1
        && graph instanceof Lattice lattice
        && count(reach(lattice, maxLag), lattice.cell().sites()) > USUAL_ROWS) {
      maxLag--;
    }
    return maxLag;
  }

  /** Returns the largest size of a lag's coordinate along an axis. */
  public int reach(int axis) {
    return reach[axis];
  }

  /**
   * Returns the names of a table's lag columns: {@code s,t} on a plane, {@code t1…td} on a cubic
   * lattice, then {@code sublattice,from_sublattice} if a cell has several sites; or {@code
   * distance}.
   */
  public List<String> columns() {
    return columns;
  }

  /** Returns what a lag holds in each of {@link #columns}. */
  public int[] columnValues(Lag lag) {
    int[] values = Arrays.copyOf(lag.cells(), columns.size());
    if (sublattices > 1) {
      values[reach.length] = lag.to();
      values[reach.length + 1] = lag.from();
    }
    return values;
  }

  @Override
  public int size() {
    return (int) count(reach, sublattices);
  }

  @Override
  public Lag get(int index) {
    int rest = Objects.checkIndex(index, size());
    for (int from = 0; ; from++) {
      for (int to = from; to < sublattices; to++) {
        int skipped = from == to ? box / 2 : 0;
        if (rest < box - skipped) {
          return decode(rest + skipped, from, to);
        }
        rest -= box - skipped;
      }
    }
  }

  private Lag decode(int position, int from, int to) {
    int[] cells = new int[reach.length];
    int rest = position;
    for (int axis = 0; axis < cells.length; axis++) {
      cells[axis] = rest % (2 * reach[axis] + 1) - reach[axis];
      rest /= 2 * reach[axis] + 1;
    }
    return new Lag(cells, from, to);
  }

  private static int longestLag(Graph graph) {
    if (graph instanceof Lattice lattice) {
      int side = Arrays.stream(lattice.sides()).max().orElseThrow();
      return lattice.boundary() == Boundary.TORUS ? side / 2 : side - 1;
    }
    if (graph instanceof BetheLattice tree) {
      return 2 * tree.depth();
    }
    return Math.min(graph.sites() - 1, graph instanceof CompleteGraph ? 1 : graph.edges());
  }

  private static int[] reach(Lattice lattice, int maxLag) {
    return Arrays.stream(lattice.sides()).map(side -> Math.min(maxLag, side - 1)).toArray();
  }

  private static double box(int[] reach) {
    double box = 1;
    for (int r : reach) {
      box *= 2.0 * r + 1;
    }
    return box;
  }

  private static double count(int[] reach, int sublattices) {
    return sublattices * (box(reach) * sublattices + 1) / 2;
  }

  private static List<String> columns(UnitCell cell) {
    var names = new ArrayList<String>();
    if (cell.dimension() == 2 && cell.kind() != UnitCell.Kind.CUBIC) {
      names.addAll(List.of("s", "t"));
    } else {
      for (int axis = 1; axis <= cell.dimension(); axis++) {
        names.add("t" + axis);
      }
    }
    if (cell.sites() > 1) {
      names.addAll(List.of("sublattice", "from_sublattice"));
    }
    return List.copyOf(names);
  }

  private static void checkMaximum(int maxLag) {
    if (maxLag < 0) {
      throw new InvalidInputException("the maximum lag must be 0 or more, not " + maxLag);
    }
  }
}
