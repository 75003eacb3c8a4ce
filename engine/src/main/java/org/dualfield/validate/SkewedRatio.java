package org.dualfield.validate;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The long tail of the t ratio of n values that are chi-square with one degree of freedom, the most
 * skewed law that a Gaussian quadratic form can have.
 *
 * <p>The values' sum R is chi-square with n degrees of freedom, and independent of their
 * coefficient of variation v (with divisor n). The ratio is below −c just when R &lt; n/(1 + cv/√(n
 * − 1)). So the tail is the mean over v of a chi-square probability, and only the law of v is
 * approximated, by a saddlepoint for the values' squares given their sum.
 *
 * <p>The saddlepoints are the laws of y = z² with density ∝ exp(az² − z⁴/2). As a runs from ∞ to −∞
 * their v rises from 0 to √2, that of chi-square itself. Every step of the sum over v is rounded
 * the safe way, and all v past the last are counted as the last.
 */
final class SkewedRatio {
  private static final int TILTS = 400;

  /** The tilts are a = sinh u, for u between these. */
  private static final double FIRST = 6.5;

  private static final double LAST = -5;

  private static final int NODES = 100;

  /**
   * @param v the coefficient of variation
   * @param rate the divergence from the chi-square law of the same mean
   * @param curvature the saddlepoint's standardized tilt for one value
   */
  private record Tilt(double v, double rate, double curvature) {}

  private static final Tilt[] GRID = new Tilt[TILTS];

  static {
    for (int i = 0; i < TILTS; i++) {
      GRID[i] = tilt(Math.sinh(FIRST + (LAST - FIRST) * i / (TILTS - 1)));
    }
  }

  private final int n;

  /** The chance that v is below each point of the grid. */
  private final double[] below = new double[TILTS];

  SkewedRatio(int n) {
    this.n = n;
    for (int i = 0; i < TILTS; i++) {
      double w = Math.sqrt(2.0 * n * GRID[i].rate());
      double corrected = w + Math.log(GRID[i].curvature() * Math.sqrt(n) / w) / w;
      below[i] = Math.max(i == 0 ? 0 : below[i - 1], Erfc.value(corrected / Math.sqrt(2)) / 2);
    }
  }

  /** Returns the chance that the ratio is below −c. */
  double tail(double c) {
    double sum = below[0];
    for (int i = 0; i < TILTS; i++) {
      double share = (i + 1 < TILTS ? below[i + 1] : 1) - below[i];
      if (share > 0) {
        double bound = n / (1 + c * GRID[i].v() / Math.sqrt(n - 1.0));
        sum += share * RegularizedGamma.P.value(n / 2.0, bound / 2);
      }
    }
    return sum;
  }

  /** Moments by the trapezoid rule, over the z at which the density is within e⁻⁵⁰ of its peak. */
  private static Tilt tilt(double a) {
    double peak = Math.max(0, a);
    double low = Math.sqrt(Math.max(0, a - 10));
    double step = (Math.sqrt(a + Math.hypot(peak - a, 10)) - low) / NODES;
    double[] moments = new double[5];
    for (int node = 0; node <= NODES; node++) {
      double z = low + node * step;
      double y = z * z - peak;
      double term = (node == 0 ? 1 : 2) * step * Math.exp((a - peak) * y - y * y / 2);
      for (int k = 0; k < moments.length; k++, term *= y) {
        moments[k] += term;
      }
    }
    // These are moments of y less the peak, a shift that leaves the determinant as it is.
    double m1 = moments[1] / moments[0];
    double m2 = moments[2] / moments[0];
    double variance = m2 - m1 * m1;
    double cross = moments[3] / moments[0] - m1 * m2;
    double determinant = variance * (moments[4] / moments[0] - m2 * m2) - cross * cross;
    double mean = peak + m1;
    double entropy = Math.log(moments[0]) - (a - peak) * m1 + m2 / 2;
    return new Tilt(
        Math.sqrt(variance) / mean,
        (1 + Math.log(2 * Math.PI * mean)) / 2 - entropy,
        Math.sqrt(determinant / 8) / mean);
  }
}
