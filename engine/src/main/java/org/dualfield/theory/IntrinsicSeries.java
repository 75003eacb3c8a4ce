package org.dualfield.theory;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.core.Sum;
import org.dualfield.lattice.Lag;

/** Pogány and Nadarajah's formulas for the intrinsic variogram, at s, t ≥ 0 and not both 0. */
final class IntrinsicSeries {
  /** The partial sums to 4², 5², …, 16² terms are extrapolated. */
  private static final int FIRST_ROOT = 4;

  private static final int LAST_ROOT = 16;

  private static final double EULER = 0.5772156649015329;

  private IntrinsicSeries() {}

  static Approximation diagonal(double a, double b, Lag lag) {
    Sum sum = Sum.create();
    for (int k = 0; k < lag.along(0); k++) {
      sum.add(1.0 / (2 * k + 1));
    }
    return Approximation.rounded(sum.getAsDouble() / (Math.PI * Math.sqrt(a * b)), lag.along(0), 4);
  }

  /** The error is the size of the next term of the expansion. */
  static Approximation asymptote(double a, double b, Lag lag) {
    double square = 4 * b * Math.pow(lag.along(0), 2) + 4 * a * Math.pow(lag.along(1), 2);
    double scale = 1 / (4 * Math.PI * Math.sqrt(a * b));
    return new Approximation(scale * (Math.log(8 * square) + 2 * EULER), 1, scale / square);
  }

  /** Returns the covariance at a = b near ¼, given the intrinsic variogram at that lag. */
  static Approximation nearCritical(double gap, Lag lag, Approximation variogram) {
    double theta = gap * (2 - gap);
    double variance = Math.log(16 / theta) / Math.PI;
    double square = Math.pow(lag.along(0), 2) + Math.pow(lag.along(1), 2);
    double error = (theta * (1 + square) + 4 * Approximation.EPSILON) * variance;
    return new Approximation(variance, 1, error).minus(variogram);
  }

  /** Returns (ln 4 + 2Σ1/k − B_st)/π, with B_st from Theorem 3 or from the appendix. */
  static Approximation theorem3(Lag lag, boolean appendix) {
    int s = Math.min(lag.along(0), lag.along(1));
    int t = Math.max(lag.along(0), lag.along(1));
    int n = s + t;
    int count = LAST_ROOT * LAST_ROOT;
    // The terms of a 3F2 alternate, and reach (2 + n/4)^k at most.
    var digits = new MathContext(50 + (int) (count * Math.log10(2 + n / 4.0)));
    var partial = new BigDecimal[count + 1];
    partial[0] = BigDecimal.ZERO;
    BigDecimal factor = BigDecimal.ONE;
    for (int k = 1; k <= count; k++) {
      // Parameters are doubled, to stay whole numbers.
      long i = 2L * (k - 1);
      long second = appendix ? t - s + 1 : 2L * t + 1;
      factor = scale(factor, (2L * s + 1 + i) * (second + i), (n + 1 + i) * (n + 2 + i), digits);
      BigDecimal inner =
          appendix
              ? terminating(k, n, s - t, 2 * s + 1, s - t + 1 - 2 * k, digits)
              : terminating(k, n, n + 1, 2 * s + 1, 2 * t + 1, digits);
      partial[k] = partial[k - 1].add(scale(factor.multiply(inner), 1, k, digits), digits);
    }
    double series = extrapolate(partial, n, FIRST_ROOT, LAST_ROOT, digits);
    double error =
        Math.abs(series - extrapolate(partial, n, FIRST_ROOT, LAST_ROOT - 1, digits))
            + Math.abs(series - extrapolate(partial, n, FIRST_ROOT + 2, LAST_ROOT, digits));
    Sum sum = Sum.of(Math.log(4), -series);
    for (int k = 1; k <= n; k++) {
      sum.add(2.0 / k);
    }
    double value = sum.getAsDouble() / Math.PI;
    return new Approximation(value, count, error + 4 * Approximation.EPSILON * value);
  }

  /** Returns 3F2(a/2, b/2, −k; c/2, d/2; 1). */
  private static BigDecimal terminating(int k, long a, long b, long c, long d, MathContext digits) {
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ONE;
    for (long j = 0; j < k && b + 2 * j != 0; j++) {
      term =
          scale(
              term,
              (a + 2 * j) * (b + 2 * j) * (j - k),
              (c + 2 * j) * (d + 2 * j) * (j + 1),
              digits);
      sum = sum.add(term, digits);
    }
    return sum;
  }

  /**
   * After j² terms the tail is j^−(n+1) times a series in 1/j, which Salzer's weighted mean of the
   * partial sums removes.
   */
  private static double extrapolate(
      BigDecimal[] partial, int n, int first, int last, MathContext digits) {
    int order = last - first;
    BigInteger binomial = BigInteger.ONE;
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal weights = BigDecimal.ZERO;
    for (int j = first; j <= last; j++) {
      BigDecimal weight =
          BigDecimal.valueOf(j).pow(n + order, digits).multiply(new BigDecimal(binomial));
      total = total.add(weight.multiply(partial[j * j]), digits);
      weights = weights.add(weight, digits);
      binomial =
          binomial.multiply(BigInteger.valueOf(j - last)).divide(BigInteger.valueOf(j - first + 1));
    }
    return total.divide(weights, MathContext.DECIMAL128).doubleValue();
  }

  private static BigDecimal scale(BigDecimal value, long above, long below, MathContext digits) {
    return value.multiply(BigDecimal.valueOf(above)).divide(BigDecimal.valueOf(below), digits);
  }
}
