package org.dualfield.validate;

import java.util.Arrays;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.GraphBuilder;
import org.dualfield.model.IsotropicField;

/** An isotropic field at arbitrary points, which have no lags until a graph joins them. */
final class Points {
  private Points() {}

  /** Returns the shortest tree through the points, by Prim's algorithm. */
  static Graph spanningTree(IsotropicField field) {
    double[][] points = positions(field);
    int n = points.length;
    var tree = new GraphBuilder(n);
    double[] nearest = new double[n];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int[] link = new int[n];
    boolean[] joined = new boolean[n];
    int last = 0;
    for (int edges = 1; edges < n; edges++) {
      joined[last] = true;
      int next = -1;
      for (int i = 0; i < n; i++) {
        if (!joined[i]) {
          double distance = distance(points[last], points[i]);
          link[i] = distance < nearest[i] ? last : link[i];
          nearest[i] = Math.min(nearest[i], distance);
          next = next < 0 || nearest[i] < nearest[next] ? i : next;
        }
      }
      tree.edge(link[next], next);
      last = next;
    }
    return tree.build();
  }

  /** Returns the columns of the field's covariance matrix. */
  static ColumnMeans.Columns covariances(IsotropicField field) {
    double[][] points = positions(field);
    return (sites, count, columns) -> {
      for (int k = 0; k < count; k++) {
        for (int i = 0; i < points.length; i++) {
          double scaled = distance(points[sites[k]], points[i]) / field.model().lengthScale();
          columns[k][i] = field.variance() * field.model().correlation().at(scaled);
        }
      }
    };
  }

  private static double[][] positions(IsotropicField field) {
    double[][] points = new double[field.graph().sites()][];
    Arrays.setAll(points, field::position);
    return points;
  }

  private static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int c = 0; c < a.length; c++) {
      sum += (a[c] - b[c]) * (a[c] - b[c]);
    }
    return Math.sqrt(sum);
  }
}
