package org.dualfield.internal.eigen;

import java.util.Arrays;
import java.util.function.Consumer;
import org.dualfield.internal.sparse.SymmetricMatrix;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.CompleteGraph;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattice;
import org.dualfield.lattice.UnitCell;

/** The largest eigenvalue of a finite graph's adjacency matrix, its directions weighted. */
public final class SpectralEdge {
  private static final int MAX_STEPS = 600;

  private SpectralEdge() {}

  /** Returns it for one weight, of either sign, in each direction. */
  public static double largest(Graph graph, double[] weights) {
    if (graph.edges() == 0) {
      return 0;
    }
    if (graph instanceof CompleteGraph) {
      return Math.max(weights[0] * (graph.sites() - 1), -weights[0]);
    }
    if (graph instanceof Lattice lattice) {
      if (lattice.cell().isOrthogonal()) {
        return orthogonal(lattice, weights);
      }
      if (lattice.boundary() == Boundary.TORUS
          && lattice.cell().kind() != UnitCell.Kind.CUSTOM
          && Arrays.stream(weights).allMatch(w -> w == weights[0])) {
        return planarTorus(lattice, weights[0]);
      }
    }
    return largest(
        graph,
        visitor -> graph.forEachEdge((i, j, w, d) -> visitor.visit(i, j, w * weights[d], d)));
  }

  /** Returns it for −D^(−1/2) C D^(−1/2), where C is the adjacency matrix and D its row sums. */
  public static double largestOfNegatedNormalized(Graph graph) {
    double[] sums = Adjacencies.rowSums(graph);
    return largest(
        graph,
        visitor ->
            graph.forEachEdge(
                (i, j, w, d) -> visitor.visit(i, j, -w / Math.sqrt(sums[i] * sums[j]), d)));
  }

  /** The matrix is a Kronecker sum of paths or rings. */
  private static double orthogonal(Lattice lattice, double[] weights) {
    double sum = 0;
    for (int axis = 0; axis < weights.length; axis++) {
      int n = lattice.side(axis);
      if (lattice.boundary() != Boundary.TORUS) {
        sum += n == 1 ? 0 : 2 * Math.abs(weights[axis]) * Math.cos(Math.PI / (n + 1));
      } else if (weights[axis] >= 0 || n % 2 == 0) {
        sum += 2 * Math.abs(weights[axis]);
      } else {
        sum -= 2 * weights[axis] * Math.cos(Math.PI / n);
      }
    }
    return sum;
  }

  private static double planarTorus(Lattice lattice, double weight) {
    if (weight >= 0 || lattice.cell().kind() == UnitCell.Kind.HONEYCOMB) {
      return Math.abs(weight) * lattice.cell().bondsFrom(0).size();
    }
    if (lattice.cell().kind() == UnitCell.Kind.KAGOME) {
      return -2 * weight;
    }
    // Triangular: cos x + cos y + cos(x − y) = cos x + 2 cos(x/2) cos(y − x/2), which for
    // 0 ≤ x ≤ π is least at the y nearest π + x/2.
    int width = lattice.side(0);
    int height = lattice.side(1);
    double least = 3;
    for (int k = 0; k <= width / 2; k++) {
      double x = 2 * Math.PI * k / width;
      double y = 2 * Math.PI * Math.rint((0.5 + 0.5 * k / width) * height) / height;
      least = Math.min(least, Math.cos(x) + Math.cos(y) + Math.cos(x - y));
    }
    return 2 * weight * least;
  }

  private static double largest(Graph graph, Consumer<Graph.EdgeVisitor> edges) {
    SymmetricMatrix matrix = Adjacencies.matrix(edges, new double[graph.sites()]);
    return Lanczos.largest(matrix::multiply, matrix.size(), MAX_STEPS).value();
  }
}
