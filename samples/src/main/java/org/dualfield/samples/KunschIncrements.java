package org.dualfield.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattice;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.MarkovField;
import org.dualfield.sample.EdgeNoise;
import org.dualfield.sample.Increments;
import org.dualfield.theory.ClosedForm;
import org.dualfield.theory.EdgeVariances;

/**
 * Does white noise on the edges, conditioned to sum to zero round every loop, have the covariances
 * of an intrinsic field's increments, as Künsch's theorem says? The edges have variance 1 along x
 * and 3 along y.
 */
public final class KunschIncrements {
  private static final int SIDE = 128;

  private KunschIncrements() {}

  /** Prints the covariances of increments beside the infinite lattice's. */
  public static void main(String[] args) {
    Comparison.print(covariances());
  }

  static List<Comparison> covariances() {
    var edges = new EdgeVariances(1, 3);
    Lattice torus = Lattices.square(SIDE, SIDE).withBoundary(Boundary.TORUS);
    MarkovField field = edges.model().on(torus).withVariance(edges.conditionalVariance());
    EdgeNoise noise = EdgeNoise.of(field);
    List<double[]> draws =
        IntStream.range(0, 50).mapToObj(k -> Increments.toField(torus, noise.draw(1, k))).toList();
    ClosedForm form = ClosedForm.of(field).orElseThrow();
    var rows = new ArrayList<Comparison>();
    for (Lag lag : List.of(Lag.of(0, 0), Lag.of(1, 0))) {
      for (int pair = 0; pair < 4; pair++) {
        int j = pair / 2;
        int k = pair % 2;
        rows.add(
            Comparison.ofMean(
                "d" + "xy".charAt(j) + " at " + lag + " with d" + "xy".charAt(k),
                draws.stream().mapToDouble(z -> meanProduct(z, j, k, lag)).toArray(),
                form.incrementCovariance(j, k, lag)));
      }
    }
    return rows;
  }

  private static double meanProduct(double[] z, int j, int k, Lag lag) {
    double sum = 0;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        sum += increment(z, j, x + lag.along(0), y + lag.along(1)) * increment(z, k, x, y);
      }
    }
    return sum / z.length;
  }

  private static double increment(double[] z, int axis, int x, int y) {
    return z[(y + axis) % SIDE * SIDE + (x + 1 - axis) % SIDE] - z[y % SIDE * SIDE + x % SIDE];
  }
}
