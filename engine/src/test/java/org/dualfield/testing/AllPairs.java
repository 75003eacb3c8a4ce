package org.dualfield.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lags;
import org.dualfield.lattice.Lattice;

/** The pairs of sites at each lag of a small graph, listed the slow way. */
public final class AllPairs {
  private AllPairs() {}

  /** Returns, for each lag, its pairs of sites. */
  public static int[][][] of(Graph graph, Lags lags) {
    int[][] distances = graph instanceof Lattice ? new int[0][] : distances(graph);
    int[][][] result = new int[lags.size()][][];
    for (int row = 0; row < result.length; row++) {
      List<int[]> pairs = new ArrayList<>();
      Lag lag = lags.get(row);
      for (int i = 0; i < graph.sites(); i++) {
        if (graph instanceof Lattice lattice) {
          int j = partner(lattice, i, lag);
          if (j >= 0) {
            pairs.add(new int[] {i, j});
          }
        } else {
          for (int j = i; j < graph.sites(); j++) {
            if (distances[i][j] == row) {
              pairs.add(new int[] {i, j});
            }
          }
        }
      }
      result[row] = pairs.toArray(int[][]::new);
    }
    return result;
  }

  private static int partner(Lattice lattice, int site, Lag lag) {
    Lag place = lattice.lag(0, site);
    int[] cells = place.cells();
    for (int axis = 0; axis < cells.length; axis++) {
      cells[axis] += lag.along(axis);
      if (lattice.boundary() == Boundary.TORUS) {
        cells[axis] = Math.floorMod(cells[axis], lattice.side(axis));
      }
    }
    return place.to() == lag.from() ? lattice.site(Lag.of(cells).between(0, lag.to())) : -1;
  }

  /** Floyd and Warshall's algorithm. */
  private static int[][] distances(Graph graph) {
    int n = graph.sites();
    int[][] d = new int[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(d[i], 1 << 20);
      d[i][i] = 0;
    }
    graph.forEachEdge(
        (i, j, weight, direction) -> {
          d[i][j] = 1;
          d[j][i] = 1;
        });
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          d[i][j] = Math.min(d[i][j], d[i][k] + d[k][j]);
        }
      }
    }
    return d;
  }
}
