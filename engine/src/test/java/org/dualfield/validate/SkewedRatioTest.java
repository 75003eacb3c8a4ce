package org.dualfield.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkewedRatioTest {
  /**
   * Simulates the coefficient of variation and integrates the sum out exactly, which reaches tails
   * of 1e-12 to within a few per cent. The approximation may err only on the safe side.
   */
  @ParameterizedTest
  @CsvSource({"10, 10", "10, 100", "10, 3000", "20, 12", "20, 60", "50, 8", "50, 14", "200, 6.5"})
  void theTailIsALittleAboveASimulation(int n, double c) {
    var random = new SplittableRandom(n);
    int runs = 40_000;
    double sum = 0;
    for (int run = 0; run < runs; run++) {
      double first = 0;
      double second = 0;
      for (int k = 0; k < n; k++) {
        double y = Math.pow(random.nextGaussian(), 2);
        first += y;
        second += y * y;
      }
      double v = Math.sqrt(n * second / (first * first) - 1);
      sum += RegularizedGamma.P.value(n / 2.0, n / (1 + c * v / Math.sqrt(n - 1)) / 2);
    }
    assertThat(new SkewedRatio(n).tail(c) / (sum / runs)).isBetween(1.0, 1.6);
  }

  /**
   * Plain simulation of forms aχ²(1) + bχ²(1) + cN(0,1), where the normal stands for many small
   * terms. The limit for a chance of 0.5% may be passed 300 times in 60,000, with deviation 17.
   */
  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1, 0.1, 0", "1, 1, 0", "1, -0.05, 0", "1, -1, 0", "1, 0, 0.2", "0, 0, 1"})
  void noFormPassesTheLimitMoreOftenThanChiSquare(double a, double b, double c) {
    int n = Validation.MIN_REPLICATES;
    var law = new SkewedRatio(n);
    double limit = Search.lastWhere(1, 1000, t -> law.tail(t) > 0.005);
    var random = new SplittableRandom(7);
    int below = 0;
    for (int run = 0; run < 60_000; run++) {
      double first = 0;
      double second = 0;
      for (int k = 0; k < n; k++) {
        double y =
            a * (Math.pow(random.nextGaussian(), 2) - 1)
                + b * (Math.pow(random.nextGaussian(), 2) - 1)
                + c * random.nextGaussian();
        first += y;
        second += y * y;
      }
      below += first < -limit * Math.sqrt((n * second - first * first) / (n - 1)) ? 1 : 0;
    }
    assertThat(below).isLessThan(300 + 3 * 17);
    if (a == 1 && b == 0 && c == 0) {
      assertThat(below).isGreaterThan(200);
    }
  }
}
