package org.dualfield.theory;

import org.dualfield.lattice.Lag;
import org.dualfield.model.Genssar;

/** Generalized hypergeometric series, summed in doubles with an account of their error. */
final class Hypergeometric {
  private static final int MAX_TERMS = 2_000_000;

  private Hypergeometric() {}

  /**
   * Returns pFq(above; below; x), with an infinite error if it overflows or has not begun to
   * converge.
   */
  static Approximation sum(double[] above, double[] below, double x) {
    // A term may grow again until every negative parameter below has been passed.
    double settled = 0;
    for (double b : below) {
      settled = Math.max(settled, -b);
    }
    double term = 1;
    double sum = 0;
    double rounding = 0;
    double tail = Double.POSITIVE_INFINITY;
    int k = 0;
    while (k < MAX_TERMS && !(tail <= 1e-17 * Math.abs(sum))) {
      sum += term;
      rounding += Math.abs(term) * (2 + 3.0 * k) + Math.abs(sum) / 2;
      double ratio = x / (k + 1);
      for (int i = 0; i < Math.max(above.length, below.length); i++) {
        ratio *= (i < above.length ? above[i] + k : 1) / (i < below.length ? below[i] + k : 1);
      }
      term *= ratio;
      if (!Double.isFinite(rounding + term)) {
        return new Approximation(0, k, Double.POSITIVE_INFINITY);
      }
      double later = Math.max(Math.abs(ratio), above.length > below.length ? Math.abs(x) : 0);
      tail = k++ >= settled && later < 1 ? Math.abs(term) / (1 - later) : Double.POSITIVE_INFINITY;
    }
    return new Approximation(sum, k, tail + Approximation.EPSILON * rounding);
  }

  /** Returns Shitan and Peiris's Proposition 3. */
  static Approximation genssar(Genssar model, Lag lag) {
    return axis(model.phiX(), model.delta(), Math.abs(lag.along(0)))
        .times(axis(model.phiY(), model.delta(), Math.abs(lag.along(1))));
  }

  /** Returns φᵏ (δ)_k/k! · 2F1(δ, k + δ; k + 1; φ²). */
  private static Approximation axis(double phi, double delta, int k) {
    double weight = MovingAverage.weights(phi, delta, k + 1)[k];
    return Approximation.rounded(weight, 0, 2.0 * k)
        .times(sum(new double[] {delta, k + delta}, new double[] {k + 1}, phi * phi));
  }
}
