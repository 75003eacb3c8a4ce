package org.dualfield.samples;

import java.util.ArrayList;
import java.util.List;
import org.dualfield.estimate.Accumulator;
import org.dualfield.estimate.Estimates;
import org.dualfield.estimate.Estimator;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Field;
import org.dualfield.model.Genssar;
import org.dualfield.sample.Noise;
import org.dualfield.sample.Sampler;
import org.dualfield.theory.ClosedForm;

/**
 * Do draws of Shitan and Peiris's GENSSAR field have the correlations of their Proposition 3? At δ
 * = 1 those are powers of φ; a smaller δ makes them fall faster at first, and a larger one slower.
 */
public final class GenssarCorrelations {
  private GenssarCorrelations() {}

  /** Prints simulated correlations beside the closed form, for φ = 0.6 along x and −0.4 along y. */
  public static void main(String[] args) {
    for (double delta : new double[] {0.5, 1, 1.8}) {
      Comparison.print(correlations(delta));
    }
  }

  static List<Comparison> correlations(double delta) {
    Field field = new Genssar(0.6, -0.4, delta).on(Lattices.square(64, 64));
    Estimator estimator = Estimator.covariance(field.graph(), 3, 0);
    Accumulator accumulator = estimator.newAccumulator();
    Sampler.of(field).forEach(Noise.seeded(1), 0, 400, (draw, k) -> accumulator.add(draw));
    Estimates covariances = accumulator.estimates();
    ClosedForm form = ClosedForm.of(field).orElseThrow();
    // Dividing by the true variance keeps the estimates unbiased, and tests that variance too.
    double variance = form.covariance(Lag.of(0, 0));
    var rows = new ArrayList<Comparison>();
    for (Lag lag : List.of(Lag.of(0, 0), Lag.of(1, 0), Lag.of(0, 1), Lag.of(3, 2))) {
      int row = estimator.lags().indexOf(lag);
      rows.add(
          new Comparison(
              "delta " + delta + " at " + lag,
              covariances.value(row) / variance,
              covariances.standardError(row) / variance,
              form.correlation(lag)));
    }
    return rows;
  }
}
