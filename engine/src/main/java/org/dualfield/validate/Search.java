package org.dualfield.validate;

import java.util.function.DoublePredicate;

/** Bisection. */
final class Search {
  private static final int ALL_BITS = 64;

  private Search() {}

  /** Returns, to rounding, the last point at which a test holds that fails from some point on. */
  static double lastWhere(double low, double high, DoublePredicate test) {
    return lastWhere(low, high, ALL_BITS, test);
  }

  /** Does the same to so many bits of the interval. */
  static double lastWhere(double low, double high, int bits, DoublePredicate test) {
    double holds = low;
    double fails = high;
    for (int bit = 0; bit < bits && Math.nextUp(holds) < fails; bit++) {
      double middle = (holds + fails) / 2;
      if (test.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }
}
