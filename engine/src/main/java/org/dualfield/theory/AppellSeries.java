package org.dualfield.theory;

import java.util.Arrays;
import java.util.function.Function;
import org.dualfield.lattice.Lag;

/**
 * Theorems 1 and 2 of Pogány and Nadarajah. With n = s + t, term (j, k) of C(n, s) aˢ bᵗ F4((n +
 * 1)/2, n/2 + 1; s + 1, t + 1; 4a², 4b²) is (n + 2j + 2k)! a^(s+2j) b^(t+2k)/(j! k! (s + j)! (t +
 * k)!). Each diagonal j + k = m is summed outwards from its largest term.
 */
final class AppellSeries {
  /** The limit needs θ(s²/a + t²/b) to be small at its least θ. */
  static final int LIMIT_REACH = 1200;

  private static final int MAX_DIAGONALS = 200_000;

  /** The limit takes θ = 0.2, 0.1, …, 0.2/128. */
  private static final int LEVELS = 8;

  private AppellSeries() {}

  static Approximation covariance(
      double signedA, double signedB, double gap, Lag lag, double tolerance) {
    double s = Math.abs(lag.along(0));
    double t = Math.abs(lag.along(1));
    double a = Math.abs(signedA);
    double b = Math.abs(signedB);
    // The largest term is peak·2^exponent, since it may start far below the range of doubles.
    double peak = 1;
    int exponent = 0;
    for (int i = 1; i <= s + t && peak > 0; i++) {
      peak *= i <= s ? a : b * i / (i - s);
      int shift = Math.getExponent(peak);
      peak = Math.scalb(peak, -shift);
      exponent += shift;
    }
    double sum = 0;
    double tail = 0;
    double j = 0;
    double k = 0;
    int diagonals = 0;
    while (peak > 0 && diagonals < MAX_DIAGONALS) {
      sum += Math.scalb(peak * (1 + side(j, k, s, t, a / b) + side(k, j, t, s, b / a)), exponent);
      double steps = s + t + 2 * diagonals++;
      tail = Math.exp((steps + 2) * Math.log1p(-gap)) / (gap * (2 - gap));
      if (tail <= Math.max(tolerance / 2, 1e-16 * sum)) {
        break;
      }
      double alongX = a / (j + 1) * a / (s + j + 1);
      double alongY = b / (k + 1) * b / (t + k + 1);
      j += alongX >= alongY ? 1 : 0;
      k += alongX >= alongY ? 0 : 1;
      peak *= (steps + 1) * (steps + 2) * Math.max(alongX, alongY);
      int shift = Math.getExponent(peak);
      peak = Math.scalb(peak, -shift);
      exponent += shift;
    }
    boolean negative = (signedA < 0 && s % 2 == 1) != (signedB < 0 && t % 2 == 1);
    double rounding = (8 + s + t + diagonals) * Approximation.EPSILON * sum;
    return new Approximation(sum, diagonals, tail + rounding).times(negative ? -1 : 1);
  }

  /** Sums the terms of a diagonal with a larger j, relative to the term (j, k). */
  private static double side(double j, double k, double s, double t, double ratio) {
    double term = 1;
    double sum = 0;
    for (int i = 0; i < k && term > 1e-18; i++) {
      term *= ratio * (k - i) * (t + k - i) * ratio / ((j + i + 1) * (s + j + i + 1));
      sum += term;
    }
    return sum;
  }

  static boolean limitReaches(double[] r, Lag lag) {
    double s = lag.along(0);
    double t = lag.along(1);
    return (s * s + 1) / r[0] + (t * t + 1) / r[1] <= LIMIT_REACH;
  }

  /** Returns the variogram at a√(1 − θ), b√(1 − θ), extrapolated to θ = 0. */
  static Function<Lag, Approximation> limit(double a, double b) {
    Approximation[] variances = levels(a, b, Lag.of(0, 0));
    return lag -> {
      Approximation[] table = levels(a, b, lag);
      Arrays.setAll(table, i -> variances[i].minus(table[i]));
      long terms = Arrays.stream(table).mapToLong(Approximation::terms).sum();
      // The error is a series in θ^p and θ^p ln θ; two passes with one p remove both.
      double[] best = new double[LEVELS];
      best[0] = table[LEVELS - 1].value();
      for (int pass = 1; pass < LEVELS; pass++) {
        double share = 1.0 / ((1 << ((pass + 1) / 2)) - 1);
        for (int i = LEVELS - 1; i >= pass; i--) {
          table[i] = table[i].times(1 + share).minus(table[i - 1].times(share));
        }
        best[pass] = table[LEVELS - 1].value();
      }
      double value = best[LEVELS - 1];
      double change = Math.abs(value - best[LEVELS - 2]) + Math.abs(value - best[LEVELS - 3]);
      return new Approximation(value, terms, 4 * change + table[LEVELS - 1].error());
    };
  }

  private static Approximation[] levels(double a, double b, Lag lag) {
    var values = new Approximation[LEVELS];
    for (int i = 0; i < LEVELS; i++) {
      double shrink = Math.sqrt(1 - Math.scalb(0.2, -i));
      values[i] = covariance(a * shrink, b * shrink, 1 - shrink, lag, 1e-13);
    }
    return values;
  }
}
